// `npm run bench [-- SECTION...]`: builds the command line and the benchmark, and runs it.
import { bundle } from './lib/bundle.mjs';
import { CACHE } from './lib/paths.mjs';
import { run } from './lib/run.mjs';

await import('./build-cli.mjs');
await bundle('dist/bench', { bench: 'bench/main.ts' }, { define: { CACHE: JSON.stringify(CACHE) } });
run(process.execPath, ['dist/bench/bench.cjs', ...process.argv.slice(2)]);
