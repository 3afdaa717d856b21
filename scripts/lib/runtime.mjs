// Finds an Electron to run on: the official one, or on Linux x64 the fallback if the official one cannot be had.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FALLBACK, fallbackRuntime } from './fallback-runtime.mjs';
import { ROOT } from './paths.mjs';

/** @typedef {{ executable: string, folder: string, version: string, isFallback: boolean }} Runtime */

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;

/**
 * @param {NodeJS.ProcessEnv} [env] `MODELPORT_ELECTRON` is `fallback`, `official`, or unset to try them in turn.
 * @returns {Runtime}
 */
export function findRuntime(env = process.env) {
  const wanted = env.MODELPORT_ELECTRON || undefined;
  if (wanted && wanted !== 'fallback' && wanted !== 'official') {
    throw new Error(`MODELPORT_ELECTRON is "${wanted}". Set it to "official" or "fallback", or unset it.`);
  }
  const official = wanted === 'fallback' ? 'MODELPORT_ELECTRON=fallback' : officialRuntime(env);
  if (typeof official !== 'string') return official;
  if (wanted === 'official') throw new Error(`There is no Electron to run: ${official}.`);
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(`There is no Electron to run: ${official}, and the fallback runtime is for Linux x64 only.`);
  }
  const folder = fallbackRuntime();
  console.error(`Using the fallback runtime, Electron ${FALLBACK.version}, which is not for releases (${official}).`);
  return { executable: join(folder, 'electron'), folder, version: FALLBACK.version, isFallback: true };
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {Runtime | string} The runtime, or why there is none.
 */
function officialRuntime(env) {
  const home = join(ROOT, 'node_modules', 'electron');
  const { version } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  const install = spawnSync(process.execPath, [join(home, 'install.js')], {
    env,
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  if (install.status !== 0) {
    const why = install.error?.message ?? install.stderr.split('\n').find((line) => /error/i.test(line));
    return `Electron ${version} could not be downloaded${why ? `: ${why.trim()}` : ''}`;
  }
  const folder = join(home, 'dist');
  return { executable: join(folder, readFileSync(join(home, 'path.txt'), 'utf8')), folder, version, isFallback: false };
}

/** Chromium's sandbox refuses to start as root. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
