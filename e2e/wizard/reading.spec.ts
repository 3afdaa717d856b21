import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { audit } from '../testing/audit';
import { example, expect, fixture, readRows, test } from '../testing/wizard';

test('shows what was detected, and reads again with an override', async ({ wizard, folder }) => {
  const path = join(folder, 'export.csv');
  await writeFile(path, 'code;city|land;amount\n0033;<b>Köln</b>|DE;1,5\n0034;Graz|AT;2,25\n');
  await wizard.load('Dataset', path);
  await expect(wizard.chosen('Separator')).toHaveText('Semicolons');
  await expect(wizard.previewCells(1)).toHaveText(['1', '0033', '<b>Köln</b>|DE', '1,5']);

  await expect(wizard.page.getByText('2 rows, 3 columns')).toBeVisible();
  await expect(wizard.page.getByText('Needs a model to save')).toBeVisible();

  await wizard.choose('Separator', 'Pipes');
  await expect(wizard.previewCells(2)).toHaveText(['2', '0034;Graz', 'AT;2,25']);
  await wizard.button('Reset options').click();
  await expect(wizard.chosen('Separator')).toHaveText('Semicolons');

  await test.step('repeated and empty names are pointed out, and can be replaced', async () => {
    const clashing = join(folder, 'clashing.csv');
    await writeFile(clashing, ',a,a\nx,y,z\nu,v,w\n');
    await wizard.app.drop([clashing]);
    const notice = wizard.page.getByText('Column 1 has no name. Columns 2 and 3 share the name “a”.');
    await expect(notice).toBeVisible();
    await wizard.button('Name columns…').click();
    await wizard.button('Apply').click();
    await expect(wizard.page.getByRole('columnheader')).toHaveText(['Row', 'column 1', 'a', 'a#3']);
    await expect(wizard.previewCells(1)).toHaveText(['1', 'x', 'y', 'z']);
    await expect(notice).toBeHidden();
  });
});

test('a list of text that means missing recomputes statistics, and says what it does not count', async ({ wizard }) => {
  await wizard.openExample('Customer churn');
  await wizard.goTo('Treatments');
  await wizard.open('credit_score');
  await wizard.choose('Treatment of missing values', 'Replace with the minimum');
  await expect(wizard.row('credit_score')).toContainText('Min -999');
  await wizard.goTo('Load');
  await wizard.type('Text that means missing', 'NA, -999');
  await expect(wizard.page.getByText('also applies to “as trained”')).toBeVisible();
  await wizard.app.screenshots('own-markers');
  await wizard.goTo('Treatments');
  await expect(wizard.row('credit_score')).toContainText('Min 418');
});

test('offers the sheets of a workbook', async ({ wizard }) => {
  await wizard.load('Dataset', fixture('..', 'datasets', 'report.xlsx'));
  await expect(wizard.chosen('Sheet')).toHaveText('Customers (3 rows)');
  await wizard.choose('Sheet', 'Notes (1 row)');
  await expect(wizard.previewCells(1)).toHaveText(['1', 'Figures are in euros.']);
});

test('points to the other sheets, and to the control, when no column is found', async ({ wizard }) => {
  await wizard.load('Model', example('house-prices', 'booster.ubj'));
  await wizard.load('Dataset', fixture('..', 'datasets', 'report.xlsx'));
  await expect(wizard.page.getByText(/also has .*"Notes". Choose with “Sheet” in Load/)).toBeVisible();
  await expect(wizard.button(/^Export/)).toContainText('Not ready');
  await wizard.goTo('Preview');
  await wizard.button('Go to “Sheet”').click();
  await expect(wizard.page.getByRole('combobox', { name: 'Sheet' })).toBeFocused();
});

test('asks which of several models to read, and says wherever a row limit matters', async ({ wizard, folder }) => {
  const { page } = wizard;
  const models = join(folder, 'models');
  await mkdir(models);
  await cp(example('house-prices', 'booster.ubj'), join(models, 'prices.ubj'));
  await cp(fixture('libsvm', 'iris-bare-model', 'model'), join(models, 'iris'), { recursive: true });
  await cp(fixture('libsvm', 'iris-bare-model', 'model'), join(models, 'iris-2'), { recursive: true });
  await wizard.load('Model', models, 'folder');
  const data = join(folder, 'data.csv');
  const [header, row] = (await readFile(example('house-prices', 'data.csv'), 'utf8')).split('\n');
  await writeFile(data, `${header}\n${`${row}\n`.repeat(20_000)}short\n`);
  await wizard.load('Dataset', data);
  await expect(page.getByText('holds several models')).toBeVisible();
  await wizard.choose('Model to read', 'prices.ubj');

  await wizard.type('Row limit', '25');
  await expect(page.getByText(/first 25 rows, \d+ columns/)).toBeVisible();
  await audit(wizard, 'a member and a row limit');
  await wizard.goTo('Preview');
  await expect(wizard.button('All 25')).toBeVisible();
  await expect(page.getByRole('contentinfo')).toContainText('figures rest on the first 25 rows');
  const out = join(folder, 'prices.csv');
  await wizard.app.dialogs.willSave(out);
  await wizard.button('Export predictions…').click();
  await expect(page.getByRole('status').filter({ hasText: 'prices.csv' })).toContainText('line 20002');
  expect(await readRows(out)).toHaveLength(20_001);
  await wizard.goTo('Export');
  expect(await wizard.savePmml(join(folder, 'prices.pmml'))).toContain('Source: models, prices.ubj;');
  await expect(page.getByRole('heading', { name: '25 of 25 rows agree' })).toBeVisible();
  await expect(page.getByText('the read-back rest on the first 25 rows')).toBeVisible();
  await wizard.button('Go to “Row limit”').click();
  await expect(page.getByRole('textbox', { name: 'Row limit' })).toBeFocused();
});

test('shows numbers whole', async ({ wizard, folder }) => {
  const path = join(folder, 'numbers.csv');
  await writeFile(path, 'a,b\n38693400,0.0011772447390161234\n');
  await wizard.load('Dataset', path);
  await expect(wizard.previewCells(1)).toHaveCount(3);
  const clipped = await wizard
    .previewCells(1)
    .locator('.clip')
    .evaluateAll((cells) => cells.map((cell) => cell.scrollWidth > cell.clientWidth));
  expect(clipped).toEqual([false, false]);
});
