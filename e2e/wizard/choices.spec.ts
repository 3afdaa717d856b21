import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { example, expect, readRows, test } from '../testing/wizard';

const MISSING = 'Treatment of missing values';

test('keeps defaults and overrides apart, and undoes every choice', async ({ wizard, app }) => {
  await wizard.openExample('Customer churn');
  await wizard.goTo('Treatments');
  await wizard.choose(MISSING, 'Replace with the mean');
  await expect(wizard.row('age')).toContainText('Mean');

  await test.step('a value typed for one column stays out of the next', async () => {
    await wizard.open('age');
    await wizard.choose(MISSING, 'Replace with a value');
    await wizard.page.getByRole('textbox', { name: 'Replacement for missing values' }).fill('33');
    await wizard.open('data_usage_gb');
    await expect(wizard.row('age')).toContainText('→ 33');
    await expect(wizard.chosen(MISSING)).toHaveText('Default: replace with the mean');
  });

  await test.step('an override can go back to the default', async () => {
    await wizard.open('age');
    await wizard.choose(MISSING, 'Default: replace with the mean');
    await expect(wizard.row('age')).toContainText(/Mean 4\d\./);
  });

  await test.step('columns of different kinds are offered what suits them all', async () => {
    await wizard.row('age').getByRole('checkbox').click();
    await wizard.row('plan').getByRole('checkbox').click();
    await expect(wizard.page.getByRole('heading', { name: '2 columns' })).toBeVisible();
    await expect(wizard.page.getByRole('option', { name: 'Replace with the median' })).toHaveCount(0);
  });

  await app.menu('Edit', 'Undo');
  await expect(wizard.row('age')).toContainText('→ 33');
  await wizard.button('Undo').click();
  await wizard.button('Undo').click();
  await expect(wizard.row('age')).toContainText('As trained');
  await expect(wizard.button('Undo')).toBeDisabled();
  await app.menu('Edit', 'Redo');
  await expect(wizard.row('age')).toContainText('Mean');
  await wizard.button('Restore all as trained').click();
  await expect(wizard.button(/^Predictions changed/).locator('strong')).toHaveText('0');

  await test.step('the minimum and the maximum are those of the column', async () => {
    const ages = (await readRows(example('churn', 'data.csv'))).flatMap(({ age }) => (age ? Number(age) : []));
    await wizard.open('age');
    await wizard.choose(MISSING, 'Replace with the minimum');
    await expect(wizard.row('age')).toContainText(`Min ${Math.min(...ages)}`);
    await wizard.choose(MISSING, 'Replace with the maximum');
    await expect(wizard.row('age')).toContainText(`Max ${Math.max(...ages)}`);
    await wizard.button('Reset').click();
  });

  await test.step('a default that does not suit a column names it, and leads to it', async () => {
    await wizard.open('All continuous');
    await wizard.choose(MISSING, 'Replace with a value');
    await wizard.type('Replacement for missing values', '0.5');
    await wizard.goTo('Columns');
    await wizard.choose('Type of age', 'Integer');
    await wizard.goTo('Treatments');
    await expect(wizard.page.getByText('does not suit the type of "age", which stays as trained')).toBeVisible();
    await expect(wizard.row('data_usage_gb')).toContainText('→ 0.5');
    await wizard.button('Show the column').click();
    await expect(wizard.chosen(MISSING)).toHaveText('As trained');
  });

  await test.step('an error leads to the choice that caused it', async () => {
    await wizard.open('data_usage_gb');
    await wizard.choose(MISSING, 'Replace with a value');
    await wizard.type('Replacement for missing values', '1.5');
    await wizard.open('plan');
    await wizard.goTo('Columns');
    await wizard.choose('Type of data_usage_gb', 'Integer');
    await wizard.button('Show in Treatments', wizard.page.getByRole('alert')).click();
    await expect(wizard.page.getByRole('textbox', { name: 'Replacement for missing values' })).toHaveValue('1.5');
  });
});

test('names a wrong file or an absent column, and keeps what was chosen', async ({ wizard, app, folder }) => {
  const { page } = wizard;
  await wizard.openExample('Customer churn');
  await wizard.goTo('Treatments');
  await wizard.open('age');
  await wizard.choose(MISSING, 'Reject the row');
  await wizard.goTo('Load');

  const pointer = join(folder, 'pipeline.zip');
  await writeFile(pointer, `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 32688\n`);
  await app.dialogs.willOpen(pointer);
  await wizard.button('Choose another model file').click();
  await expect(page.getByRole('alert')).toContainText('git lfs pull');
  await expect(page.getByRole('grid', { name: 'First rows' })).toContainText('C10001');
  await wizard.button('Undo').click();

  const renamed = join(folder, 'renamed.csv');
  await writeFile(
    renamed,
    (await readFile(example('churn', 'data.csv'), 'utf8')).replace('tenure_months', 'Tenure (months)'),
  );
  await app.drop([renamed]);
  await expect(page.getByText('The dataset lacks the column "tenure_months"')).toBeVisible();
  await wizard.button('Match columns…').click();
  await expect(wizard.chosen('Column for tenure_months')).toHaveText('Tenure (months)');
  await wizard.button('Confirm').click();

  await wizard.goTo('Preview');
  await expect(wizard.button('Rejected 80')).toBeVisible();

  await test.step('a dataset without the target still has its probabilities', async () => {
    const unlabelled = join(folder, 'unlabelled.csv');
    await writeFile(unlabelled, (await readFile(renamed, 'utf8')).replace(/,[^,\n]*$/gm, ''));
    await app.drop([unlabelled]);
    await expect(page.getByText('2,000 rows, 11 columns')).toBeVisible();
    await wizard.goTo('Preview');
    const [first] = await readRows(example('churn', 'expected.csv'));
    await expect(wizard.previewCells(1)).toContainText([Number(first!['probability(yes)']).toFixed(4)]);
    await expect(page.getByRole('columnheader', { name: 'Actual' })).toHaveCount(0);
  });
});

test('sorts and filters the preview, and shows the error of a regression', async ({ wizard }) => {
  const { page } = wizard;
  await wizard.openExample('House prices');
  await wizard.goTo('Preview');
  const [, ...lines] = (await readFile(example('house-prices', 'expected.csv'), 'utf8')).trim().split('\n');
  const predictions = lines.map((line) => parseFloat(line));
  const rowWith = (value: number): string => String(predictions.indexOf(value) + 1);
  const scored = predictions.filter((value) => !Number.isNaN(value));

  await expect(page.getByRole('columnheader', { name: 'Error' })).toBeVisible();
  await wizard.button('Prediction').click();
  await expect(wizard.previewCells(1).first()).toHaveText(rowWith(Math.min(...scored)));
  await wizard.button('Prediction').click();
  await expect(wizard.previewCells(1).first()).toHaveText(rowWith(Math.max(...scored)));
  await wizard.button('Prediction').click();
  await expect(wizard.previewCells(1).first()).toHaveText('1');
  await wizard.button(/^Changed/).click();
  await expect(page.getByText('Every row gets the answer that the source system gives.')).toBeVisible();
});

test('shows, sorts by and exports the chosen error of a regression', async ({ wizard, folder }) => {
  await wizard.openExample('House prices');
  await wizard.goTo('Preview');
  const [data, expected] = await Promise.all(
    ['data.csv', 'expected.csv'].map((name) => readRows(example('house-prices', name))),
  );
  const errors = expected!.map(({ prediction }, row) => parseFloat(prediction!) / parseFloat(data![row]!.price!) - 1);

  await wizard.button('Error').click();
  await wizard.choose('Error to show and export', 'Relative error');
  const least = Math.min(...errors.filter((error) => !Number.isNaN(error)));
  await expect(wizard.previewCells(1).first()).toHaveText(String(errors.indexOf(least) + 1));
  await expect(wizard.previewCells(1).nth(3)).toHaveText(`${(100 * least).toFixed(1)}%`);
  const rows = await wizard.savePredictions(join(folder, 'prices.csv'));
  expect(rows.map((row) => row['relative error'] && Number(row['relative error']))).toEqual(
    errors.map((error) => (Number.isNaN(error) ? '' : expect.closeTo(error, 5))),
  );
});

test('sums up the columns, copies statistics, and treats missing cells from the quality bar', async ({
  wizard,
  app,
}) => {
  const { page } = wizard;
  await wizard.openExample('Customer churn');
  await wizard.goTo('Columns');
  await expect(page.getByText(/10 inputs · 2 classes · target churn · [\d.]+% of cells missing/)).toBeVisible();
  await expect(wizard.row('plan').getByRole('option', { name: 'Double' })).toBeDisabled();
  await app.shortcut('F');
  await expect(page.getByRole('searchbox')).toBeFocused();

  const usages = (await readRows(example('churn', 'data.csv'))).map((row) => row.data_usage_gb).filter(Boolean);
  const once = usages.filter((usage) => usages.indexOf(usage) === usages.lastIndexOf(usage));
  await wizard.open('data_usage_gb');
  await wizard.button('Copy the statistics').click();
  await expect
    .poll(() => app.clipboard())
    .toContain(`Distinct\t${new Set(usages).size}\nUnique (seen once)\t${once.length}`);

  await wizard.button(/^Quick fixes for age:/).click();
  await wizard.page.getByRole('radio', { name: 'Replace with the median' }).check();
  await expect(wizard.page.getByRole('group', { name: '80 missing cells' })).toContainText(/Changes [1-9]/);
  await wizard.page.keyboard.press('Escape');
  await wizard.goTo('Treatments');
  await expect(wizard.row('age')).toContainText(/Median \d/);
});

test('saves a model that has no dataset, and says how it was checked', async ({ wizard, folder }) => {
  await wizard.load('Model', example('house-prices', 'booster.ubj'));
  await wizard.goTo('Preview');
  await expect(wizard.button('Choose a dataset…')).toBeVisible();
  await wizard.goTo('Export');
  await wizard.type('Name of prediction', 'estimated price');
  expect(await wizard.savePmml(join(folder, 'prices.pmml'))).toContain('<OutputField name="estimated price"');
  await expect(wizard.page.getByRole('heading', { name: /^([\d,]+) of \1 made-up rows agree$/ })).toBeVisible();
});
