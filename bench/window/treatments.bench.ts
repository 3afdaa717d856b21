import { expect, test } from '../../e2e/testing/wizard';
import type { Wizard } from '../../e2e/testing/wizard';
import { heading, showLimit } from '../report';
import { open } from './files';
import { ALL_WORK, medianOfRuns, reactionTo, settled } from './stopwatch';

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
    title: 'a level counts as missing, 15% of rows',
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

/** Makes the last change again by Redo. Reloading in between keeps the engine from remembering the answer. */
async function timeAgain(wizard: Wizard, busy: string): Promise<number> {
  await wizard.button('Undo').click();
  await wizard.app.menu('File', 'Reload Files');
  await settled(wizard.page);
  const redo = wizard.button('Redo');
  const { millisecondsUntilGone } = await reactionTo(wizard.page, () => redo.click(), [busy, ALL_WORK]);
  return millisecondsUntilGone[0]!;
}

test('changed treatments', async ({ wizard }) => {
  const { page } = wizard;
  heading('The window: 1,000,000 rows, the Spark pipeline with 100 trees');
  await open(wizard, 'long');
  for (const { title, column, prepare, make } of CHANGES) {
    heading(`After a change: ${title}`);
    await wizard.open(column);
    await prepare?.(wizard);
    await settled(page);
    const [first] = (await reactionTo(page, () => make(wizard), [COUNTING, ALL_WORK])).millisecondsUntilGone;
    await expect(wizard.button(/^Predictions changed/).locator('strong')).not.toHaveText('0');
    showLimit('all counts, when first made', first!, 1000, ' ms');
    showLimit('all counts, on Redo', await medianOfRuns(() => timeAgain(wizard, COUNTING)), 1000, ' ms');
    await wizard.goTo('Preview');
    showLimit('the visible page, on Redo', await medianOfRuns(() => timeAgain(wizard, STALE_PAGE)), 100, ' ms');
    await wizard.goTo('Treatments');
  }
});
