import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { example, expect, readRows, test } from '../testing/wizard';

test('reaches and rescores every one of a million rows', async ({ wizard, folder }) => {
  test.slow();
  const { page } = wizard;
  const patiently = expect.configure({ timeout: 200_000 });
  const csv = await readFile(example('churn', 'data.csv'), 'utf8');
  const data = join(folder, 'million.csv');
  await writeFile(data, [csv, ...Array<string>(499).fill(csv.slice(csv.indexOf('\n') + 1))]);
  await wizard.load('Model', example('churn', 'pipeline.zip'));
  await wizard.load('Dataset', data);

  await wizard.goTo('Preview');
  await patiently(wizard.previewCells(1).first()).toHaveText('1');
  await page.getByRole('grid').press('End');
  const last = (await readRows(example('churn', 'expected.csv'))).at(-1)!;
  await patiently(wizard.previewCells(1_000_000).nth(3)).toHaveText(Number(last['probability(no)']).toFixed(4));
  await expect(wizard.previewCells(1_000_000).first()).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(50);

  await wizard.goTo('Treatments');
  await wizard.open('plan');
  await wizard.choose('Treatment of invalid values', 'Reject the row');
  await patiently(wizard.button(/^Rows rejected/).locator('strong')).toHaveText('12,000');
});

test('lists, edits and previews 2,000 columns', async ({ wizard, folder }) => {
  const { page } = wizard;
  const names = Array.from({ length: 2000 }, (_, index) => `x${index}`);
  const rows = Array.from({ length: 100 }, (_, row) =>
    names.map((_, column) => (row === 0 && column === 1999 ? '' : 1)),
  );
  const [model, data] = [join(folder, 'weights.csv'), join(folder, 'wide.csv')];
  await writeFile(model, ['feature,weight', ...names.map((name) => `${name},0.5`)].join('\n'));
  await writeFile(data, [names, ...rows].join('\n'));
  await wizard.load('Model', model);
  await wizard.load('Dataset', data);
  await wizard.button('It predicts a number').click();

  await wizard.goTo('Columns');
  await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '2001');
  expect(await page.getByRole('row').count()).toBeLessThan(50);
  await page.getByRole('checkbox', { name: 'Select all' }).click();
  await wizard.choose('Type of the selected columns', 'Integer');
  await page.getByRole('searchbox').fill('x1999');
  await expect(wizard.chosen('Type of x1999')).toHaveText('Integer');

  await wizard.goTo('Treatments');
  await wizard.choose('Treatment of missing values', 'Replace with the mean');
  await expect(wizard.button(/^Predictions changed/).locator('strong')).toHaveText('1');

  await wizard.goTo('Preview');
  await expect(wizard.previewCells(1).nth(1)).toHaveText('1,000.00');
  // The last column is the treated one, so it has come to the front.
  await expect(page.getByTitle('Missing: an empty cell becomes 1')).toBeInViewport();
  await page.getByRole('grid').evaluate((grid) => grid.scrollTo({ left: grid.scrollWidth }));
  await expect(page.getByRole('columnheader', { name: 'x1998' })).toBeInViewport();
  await expect(wizard.previewCells(1).last()).toHaveText('1');
  expect(await page.getByRole('columnheader').count()).toBeLessThan(30);
});
