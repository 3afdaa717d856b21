// npm runs this before it packs the command line, and when it installs it from a git URL.
import { ensureInstalled } from './lib/install.mjs';

// A global install from a git URL does not bring the tools that build it.
if (!(await import('esbuild').catch(() => undefined))) ensureInstalled();
await import('./build-cli.mjs');
