// Finds an Electron to run on: the official one, or on Linux x64 the fallback if the official one cannot be had.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { FALLBACK, fallbackRuntime } from './fallback-runtime.mjs';
import { ROOT } from './paths.mjs';

/** @typedef {{ executable: string, folder: string, version: string, isFallback: boolean }} Runtime */

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

/** Chromium's sandbox refuses to start as root. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/**
 * `MODELPORT_ELECTRON` is `official`, `fallback`, or unset to try them in turn.
 * @returns {Promise<Runtime>}
 */
export async function findRuntime({
  env = process.env,
  electronPackage = join(ROOT, 'node_modules', 'electron'),
  system = `${process.platform} ${process.arch}`,
  getFallback = fallbackRuntime,
} = {}) {
  const wanted = env.MODELPORT_ELECTRON;
  if (wanted && wanted !== 'fallback' && wanted !== 'official') {
    throw new Error(`MODELPORT_ELECTRON is "${wanted}". Set it to "official" or "fallback", or unset it.`);
  }
  const official = wanted === 'fallback' ? 'MODELPORT_ELECTRON=fallback' : await officialRuntime(electronPackage, env);
  if (typeof official !== 'string') return official;
  if (wanted === 'official') throw new Error(`There is no Electron to run (${official}).`);
  if (system !== 'linux x64') {
    throw new Error(`There is no Electron to run (${official}): the fallback runtime is for Linux x64 only.`);
  }
  const folder = getFallback();
  console.error(`Using the fallback runtime, Electron ${FALLBACK.version}, which is not for releases (${official}).`);
  return { executable: join(folder, 'electron'), folder, version: FALLBACK.version, isFallback: true };
}

/**
 * @param {string} home
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<Runtime | string>} The runtime, or why there is none.
 */
async function officialRuntime(home, env) {
  const { version } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  const notice = setTimeout(() => console.error(`Downloading Electron ${version}.`), 3_000);
  try {
    await promisify(execFile)(process.execPath, [join(home, 'install.js')], { env, timeout: DOWNLOAD_TIMEOUT_MS });
  } catch (error) {
    const why = /** @type {{ stderr?: string }} */ (error).stderr?.match(/^\w*Error: (.*)/m)?.[1];
    return `Electron ${version} could not be downloaded${why ? `: ${why}` : ''}`;
  } finally {
    clearTimeout(notice);
  }
  const folder = join(home, 'dist');
  return { executable: join(folder, readFileSync(join(home, 'path.txt'), 'utf8')), folder, version, isFallback: false };
}
