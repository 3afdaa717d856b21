// Runs before node_modules exists, so it and what it imports use only Node's own modules.
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.mjs';
import { runNpm } from './run.mjs';

/**
 * Whether a package of the lock file is absent or of another version. A linked node_modules belongs to another
 * checkout, which `npm ci` would empty.
 * @param {string} root
 * @returns {boolean}
 */
export function needsInstall(root) {
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return false;
  const readJson = (/** @type {string} */ path) => JSON.parse(readFileSync(path, 'utf8'));
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const locked = readJson(join(root, 'package-lock.json')).packages;
  return Object.entries(locked).some(([folder, { version, optional }]) => {
    if (folder === '') return false;
    const manifest = join(root, folder, 'package.json');
    return existsSync(manifest) ? readJson(manifest).version !== version : !optional;
  });
}

export function ensureInstalled() {
  if (!needsInstall(ROOT)) return;
  console.error('Installing the dependencies with npm ci.');
  // The flags override what an outer `npm install --global` of a git URL leaves in the environment.
  const here = ['--global=false', '--location=project', `--prefix=${ROOT}`, '--include=dev'];
  runNpm(['ci', ...here, '--ignore-scripts', '--no-audit', '--loglevel=error']);
}
