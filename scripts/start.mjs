// `npm start [-- FILE...]`: installs what is lacking, builds, and opens the window.
import { ensureInstalled } from './lib/install.mjs';
import { ROOT } from './lib/paths.mjs';
import { run } from './lib/run.mjs';

ensureInstalled();
await import('./build-cli.mjs');
await import('./build-app.mjs');
const { findRuntime, SANDBOX_FLAGS } = await import('./lib/runtime.mjs');

// Editors built on Electron set this for their terminals, and it would turn the app into plain Node.
const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
const { executable } = await findRuntime();
run(executable, [ROOT, ...SANDBOX_FLAGS, ...process.argv.slice(2)], { env, cwd: env.INIT_CWD });
