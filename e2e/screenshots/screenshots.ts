// `npm run screenshots` makes the pictures in docs/images. Only files' names are ever in view, never their paths.
import { join } from 'node:path';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { expect, fixture, test } from '../testing/wizard';
import type { Wizard } from '../testing/wizard';

async function shoot(wizard: Wizard, name: string, theme: 'light' | 'dark' = 'light'): Promise<void> {
  await wizard.app.useTheme(theme);
  await wizard.settle();
  await wizard.page.mouse.move(90, 500);
  await wizard.page.evaluate(() => (document.activeElement as HTMLElement).blur());
  await wizard.page.screenshot({ path: join(ROOT, 'docs', 'images', `${name}.png`), animations: 'disabled' });
}

test('the five steps', async ({ wizard, folder }) => {
  await wizard.openExample('Customer churn');
  await shoot(wizard, 'load');
  await wizard.goTo('Columns');
  await wizard.choose('Type of credit_score', 'Integer');
  await shoot(wizard, 'columns');

  await wizard.goTo('Treatments');
  await wizard.open('plan');
  await wizard.choose('Treatment of invalid values', 'Replace with a value');
  await wizard.choose('Replacement for invalid values', 'Premium');
  await wizard.open('credit_score');
  await wizard.type('Also counts as missing', '-999');
  await wizard.choose('Treatment of missing values', 'Replace with the median');
  await wizard.choose('Treatment of outliers', 'Clamp to the bounds');
  await wizard.type('Outlier above', '800');
  await shoot(wizard, 'treatments');

  await wizard.goTo('Preview');
  await wizard.button(/^Changed/).click();
  await shoot(wizard, 'preview', 'dark');

  await wizard.goTo('Export');
  await wizard.savePmml(join(folder, 'churn.pmml'));
  await shoot(wizard, 'export');
});

test('naming the slots of a model trained from LibSVM', async ({ wizard }) => {
  await wizard.load('Model', fixture('libsvm', 'iris-bare-model', 'model'), 'folder');
  await wizard.load('Dataset', fixture('libsvm', 'iris-bare-model', 'data.libsvm'));
  await wizard.goTo('Columns');
  await wizard.button('Slot names…').click();
  await wizard.type('Slot names', 'sepal_length\nsepal_width\npetal_length\npetal_width');
  await shoot(wizard, 'slot-names');
});

test('a Hivemall table and a file without a header', async ({ wizard }) => {
  await wizard.load('Model', fixture('hivemall', 'iris-headerless', '000000_0'));
  await wizard.load('Dataset', fixture('hivemall', 'iris-headerless', 'data.csv'));
  await wizard.choose('First row', 'Data');
  await expect(wizard.page.getByText('150 rows, 5 columns')).toBeVisible();
  await shoot(wizard, 'hivemall');
});

test('home-made stages, and swapped classes', async ({ wizard }) => {
  await wizard.load('Model', fixture('spark-xgboost', 'census-home-made', 'pipeline.zip'));
  await wizard.load('Dataset', fixture('spark-xgboost', 'census-home-made', 'data.csv'));
  for (const preset of ['Standardise', 'Nothing', 'Assemble, keeping zeros']) {
    await wizard.button('Describe the stage…').click();
    await wizard.dialog.getByRole('radio', { name: preset, exact: true }).check();
    if (preset === 'Standardise') await shoot(wizard, 'home-made-stage');
    await wizard.button('Apply').click();
    await wizard.settle();
  }
  await shoot(wizard, 'swapped-classes');
});

test('the check-up', async ({ wizard }) => {
  await wizard.openExample('Customer churn');
  await wizard.goTo('Preview');
  await wizard.page.getByRole('tab', { name: 'Trees' }).click();
  await wizard.button(/^Findings/).click();
  await expect(wizard.button('Treat -999 as missing')).toBeEnabled();
  await shoot(wizard, 'findings');
  await wizard.button('Treat -999 as missing').click();
  await wizard.button('Close the findings').click();
  await wizard.page.getByRole('tab', { name: 'Evaluation' }).click();
  await shoot(wizard, 'evaluation');
  await wizard.page.getByRole('tab', { name: 'Why this row' }).click();
  await shoot(wizard, 'why-this-row', 'dark');
});
