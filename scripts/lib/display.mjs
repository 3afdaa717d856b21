import { spawn } from 'node:child_process';

/**
 * On Linux without a display, starts Xvfb and points `DISPLAY` at it.
 * @returns {Promise<() => void>} Stops it.
 */
export async function ensureDisplay() {
  if (process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY) return () => {};
  // With -displayfd, Xvfb picks a free number and prints it once it is ready.
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const number = await new Promise((resolve, reject) => {
    const fail = () => reject(new Error('There is no display and Xvfb did not start. Install the xvfb package.'));
    xvfb.once('error', fail).once('exit', fail).stdout.once('data', resolve);
  });
  process.env.DISPLAY = `:${String(number).trim()}`;
  return () => void xvfb.kill();
}
