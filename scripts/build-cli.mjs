// Bundles the command line into one file that runs on plain Node.
import { bundle } from './lib/bundle.mjs';

await bundle('dist/cli', { modelport: 'electron/cli/main.ts' }, { banner: { js: '#!/usr/bin/env node' } });
