// `npm run fuzz -- [SCALE] [SEED]`: the parsers' fuzz tests, for longer and from another seed.
import { randomInt } from 'node:crypto';
import { ensureInstalled } from './lib/install.mjs';
import { binOf, run } from './lib/run.mjs';

ensureInstalled();

const [scale = '10', seed = String(randomInt(1e9))] = process.argv.slice(2);
console.log(`To repeat this run: npm run fuzz -- ${scale} ${seed}`);
const tests = ['fuzz.test', 'xgboost/corruption.test', 'hivemall/booster-table.test'];
run(process.execPath, [binOf('vitest', 'vitest'), 'run', '--testTimeout=0', ...tests], {
  env: { ...process.env, FUZZ_SCALE: scale, FUZZ_SEED: seed },
});
