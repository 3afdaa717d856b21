import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { example, expect, fixture, test } from '../testing/wizard';

test('shows what was detected, and reads again with an override', async ({ wizard, folder }) => {
  const path = join(folder, 'export.csv');
  await writeFile(path, 'code;city|land;amount\n0033;<b>Köln</b>|DE;1,5\n0034;Graz|AT;2,25\n');
  await wizard.load('Dataset', path);
  await expect(wizard.chosen('Separator')).toHaveText('Semicolons');
  await expect(wizard.previewCells(1)).toHaveText(['1', '0033', '<b>Köln</b>|DE', '1,5']);

  await wizard.choose('Separator', 'Pipes');
  await expect(wizard.previewCells(2)).toHaveText(['2', '0034;Graz', 'AT;2,25']);
  await wizard.button('Reset options').click();
  await expect(wizard.chosen('Separator')).toHaveText('Semicolons');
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
