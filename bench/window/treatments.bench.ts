import { expect, test } from '../../e2e/testing/wizard';
import type { Wizard } from '../../e2e/testing/wizard';
import { heading, showLimit } from '../report';
import { median, RUNS } from '../runs';
import { open } from './files';
import { ALL_WORK, reactionTo, settled } from './stopwatch';

const MISSING = 'Treatment of missing values';
const COUNTING = '[aria-label="Effect of the treatments"][aria-busy="true"]';
const STALE_PAGE = '[role="grid"][aria-busy="true"]';

interface Change {
  title: string;
  column: string;
  /** Brings the controls to one input short of the change. */
  prepare?(wizard: Wizard): Promise<void>;
  make(wizard: Wizard): Promise<void>;
}

async function enter({ page }: Wizard, label: string, text: string): Promise<void> {
  const box = page.getByRole('textbox', { name: label, exact: true });
  await box.fill(text);
  await box.press('Enter');
}

const CHANGES: Change[] = [
  {
    title: 'a value for the missing, 5% of rows',
    column: 'age',
    prepare: (wizard) => wizard.choose(MISSING, 'Replace with a value'),
    make: (wizard) => enter(wizard, 'Replacement for missing values', '40'),
  },
  {
    title: 'the median for the missing',
    column: 'age',
    make: (wizard) => wizard.choose(MISSING, 'Replace with the median'),
  },
  {
    title: 'a level is missing, 15% of rows',
    column: 'occupation',
    make: (wizard) => enter(wizard, 'Also counts as missing', 'occupati-01'),
  },
  {
    title: 'outliers clamped, 93% of rows',
    column: 'fnlwgt',
    prepare: (wizard) => wizard.choose('Treatment of outliers', 'Clamp to the bounds'),
    make: (wizard) => enter(wizard, 'Outlier above', '115000'),
  },
];

/** Goes back to the model as trained. Reloading keeps the engine from remembering any answer. */
async function startOver(wizard: Wizard): Promise<void> {
  const treatments = wizard.page.getByRole('navigation').getByRole('button', { name: /^Treatments/ });
  while (!(await treatments.innerText()).includes('As trained')) await wizard.button('Undo').click();
  await wizard.app.menu('File', 'Reload Files');
  await settled(wizard.page);
}

async function timeUntilGone({ page }: Wizard, busy: string, act: () => Promise<void>): Promise<number> {
  return (await reactionTo(page, act, [busy, ALL_WORK])).millisecondsUntilGone[0]!;
}

test('changed treatments', async ({ wizard }) => {
  heading('The window: 1,000,000 rows, the Spark pipeline with 100 trees');
  await open(wizard, 'long');
  const counts = CHANGES.map((): number[] => []);
  const pages: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    for (const [index, { column, prepare, make }] of CHANGES.entries()) {
      await wizard.open(column);
      await prepare?.(wizard);
      await settled(wizard.page);
      counts[index]!.push(await timeUntilGone(wizard, COUNTING, () => make(wizard)));
      await expect(wizard.button(/^Predictions changed/).locator('strong')).not.toHaveText('0');
    }
    // In the preview a treatment changes by Redo.
    await wizard.goTo('Preview');
    await startOver(wizard);
    const redo = wizard.button('Redo');
    while (await redo.isEnabled()) pages.push(await timeUntilGone(wizard, STALE_PAGE, () => redo.click()));
    await startOver(wizard);
    await wizard.goTo('Treatments');
    await settled(wizard.page);
  }
  heading('All counts after a change');
  CHANGES.forEach(({ title }, index) => showLimit(title, median(counts[index]!, Number), 1000, ' ms'));
  heading(`The visible page after each of ${pages.length} changes`);
  showLimit('median', median(pages, Number), 100, ' ms');
  showLimit('slowest', Math.max(...pages), 100, ' ms');
});
