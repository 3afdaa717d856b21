import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, fixture, test } from '../testing/wizard';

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
  await expect(wizard.chosen('Sheet')).toHaveText('Customers');
  await wizard.choose('Sheet', 'Notes');
  await expect(wizard.previewCells(1)).toHaveText(['1', 'Figures are in euros.']);
});
