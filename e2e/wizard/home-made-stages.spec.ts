import { join } from 'node:path';
import { expect, expectSameNumbers, fixture, readRows, test } from '../testing/wizard';

const census = (name: string): string => fixture('spark-xgboost', 'census-home-made', name);

const PRESETS = new Map([
  ['NumericNormalizer', 'Standardise'],
  ['AuditLogger', 'Nothing'],
  ['SparseVectorAssembler', 'Assemble, keeping zeros'],
]);

test('asks what the home-made stages of the census pipeline do', async ({ wizard, folder }) => {
  const { page, dialog } = wizard;
  await wizard.load('Model', census('pipeline.zip'));
  await wizard.load('Dataset', census('data.csv'));

  for (const [stage, preset] of PRESETS) {
    await expect(page.getByRole('status').filter({ hasText: stage })).toBeVisible();
    await wizard.button('Describe the stage…').click();
    await expect(dialog).toContainText(`com.example.stages.${stage}`);
    if (stage === 'NumericNormalizer') {
      await dialog.getByRole('radio', { name: 'Standardise and replace missing' }).check();
      await expect(dialog).toContainText('This stage has no parameter “replacementValue”');
      await expect(wizard.button('Apply')).toBeDisabled();
    }
    await dialog.getByRole('radio', { name: preset, exact: true }).check();
    await wizard.button('Apply').click();
  }

  const expected = await readRows(census('expected.csv'));
  await wizard.goTo('Preview');
  expectSameNumbers(await wizard.savePredictions(join(folder, 'census.csv')), expected);
  await expect(wizard.previewCells(1).nth(1)).toHaveText(expected[0]!.prediction!);

  await test.step('the swapped classes are put right in one click', async () => {
    await wizard.goTo('Load');
    await wizard.button(/^Swap/).first().click();
    await wizard.goTo('Preview');
    await expect(wizard.previewCells(1).nth(1)).toHaveText(expected[0]!.prediction === '>50K' ? '<=50K' : '>50K');
  });

  await wizard.goTo('Export');
  expect(await wizard.savePmml(join(folder, 'census.pmml'))).toMatch(/<Annotation>[^<]*NumericNormalizer[^<]*stdDev/);
  await expect(page.getByRole('heading', { name: '200 of 200 rows agree' })).toBeVisible();
});
