// Bundles the command line into one file that runs on plain Node.
import { build } from 'esbuild';

await build({
  entryPoints: { modelport: 'electron/cli/main.ts' },
  outdir: 'dist/cli',
  outExtension: { '.js': '.cjs' },
  banner: { js: '#!/usr/bin/env node' },
  bundle: true,
  platform: 'node',
  target: 'node18',
  logLevel: 'warning',
});
