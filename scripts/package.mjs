// `npm run package [-- [--out FOLDER] [TARGET...]]`: builds the installers that this machine can.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { configuration } from '../packaging/electron-builder.mjs';
import { ensureInstalled } from './lib/install.mjs';
import { ROOT } from './lib/paths.mjs';

const { values, positionals } = parseArgs({ options: { out: { type: 'string' } }, allowPositionals: true });
const { MODELPORT_HOMEPAGE: homepage, MODELPORT_MAINTAINER: maintainer } = process.env;

ensureInstalled();
await import('./build-app.mjs');
const { build, Platform } = await import('electron-builder');
const { findRuntime } = await import('./lib/runtime.mjs');
const runtime = await findRuntime();

const artefacts = await build({
  projectDir: ROOT,
  targets: Platform.current().createTarget(positionals.length > 0 ? positionals : possibleTargets()),
  config: configuration(runtime, { output: resolve(values.out ?? 'release'), homepage, maintainer }),
  publish: 'never',
});
console.log(artefacts.join('\n'));

/** @returns {string[] | undefined} Undefined for all that the configuration lists for this platform. */
function possibleTargets() {
  if (process.platform !== 'linux') return undefined;
  if (runtime.isFallback) {
    console.error('Skipping AppImage and deb: their tools are downloaded from the same place as Electron.');
    return ['tar.gz'];
  }
  if (homepage && maintainer) return undefined;
  console.error('Skipping deb: it needs MODELPORT_HOMEPAGE and MODELPORT_MAINTAINER ("Name <address>").');
  return ['tar.gz', 'AppImage'];
}
