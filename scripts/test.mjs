// `npm test`: installs what is lacking and runs every check, stopping at the first that fails.
import { ensureInstalled } from './lib/install.mjs';
import { binOf, run } from './lib/run.mjs';

ensureInstalled();

const steps = {
  ESLint: [binOf('eslint', 'eslint'), '--max-warnings=0', '.'],
  Prettier: [binOf('prettier', 'prettier'), '--check', '.'],
  TypeScript: [binOf('typescript', 'tsc')],
  'Build of the command line': ['scripts/build-cli.mjs'],
  'Build of the app': ['scripts/build-app.mjs'],
  Vitest: [binOf('vitest', 'vitest'), 'run'],
  Playwright: [binOf('@playwright/test', 'playwright'), 'test'],
};

for (const [name, args] of Object.entries(steps)) {
  console.log(`\n== ${name}`);
  run(process.execPath, args);
}
