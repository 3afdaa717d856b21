import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './paths.mjs';

export const LICENCES_FILE = 'THIRD-PARTY-LICENCES.md';

/**
 * The licences of the libraries in a bundle, most of which ask to be passed on with their code.
 * @param {string[]} inputs The files that went into the bundle.
 * @returns {string}
 */
export function licencesOf(inputs) {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => noticeOf(resolve(ROOT, folder)));
  return [...new Set(notices)].sort().join('\n');
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.map((file) => `${readFileSync(join(folder, file), 'utf8').trim()}\n`);
  return [`## ${name} ${version} (${license})\n`, ...texts].join('\n');
}
