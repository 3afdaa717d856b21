// npm runs this before it packs the command line, and in a temporary clone when it installs it from a git URL.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled } from './lib/install.mjs';
import { ROOT } from './lib/paths.mjs';

const { npm_config_global, npm_config_global_prefix = '', _PACOTE_NO_PREPARE_: gitUrl } = process.env;

// Under --global, npm prepares that clone as if it were the thing to install: it fetches no build tools, and puts a
// link to the clone where the package should go, so that deleting the clone would delete the package.
if (gitUrl && npm_config_global === 'true') {
  const home = join(npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'modelport');
  if (existsSync(home) && realpathSync(home) === realpathSync(ROOT)) {
    unlinkSync(home);
    mkdirSync(home);
  }
}
if (!existsSync(join(ROOT, 'node_modules'))) ensureInstalled();
await import('./build-cli.mjs');
