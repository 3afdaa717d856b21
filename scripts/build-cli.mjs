// Bundles the command line and its worker thread into files that run on plain Node.
import { bundle } from './lib/bundle.mjs';

await bundle(
  'dist/cli',
  { modelport: 'electron/cli/main.ts', 'score-worker': 'shared/job/threads/worker.ts' },
  { banner: { js: '#!/usr/bin/env node' } },
);
