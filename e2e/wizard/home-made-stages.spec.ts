import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { example, expect, expectSameNumbers, fixture, readRows, test } from '../testing/wizard';

const census = (name: string): string => fixture('spark-xgboost', 'census-home-made', name);

const PRESETS = new Map([
  ['NumericNormalizer', 'Standardise'],
  ['AuditLogger', 'Nothing'],
  ['SparseVectorAssembler', 'Assemble, keeping zeros'],
]);

test('asks what the home-made stages of the census pipeline do', async ({ wizard, app, folder }) => {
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

  await test.step('the descriptions do not follow to a booster, and come back on Undo', async () => {
    const described = page.getByRole('group', { name: 'Home-made stages' });
    const project = join(folder, 'booster.modelport.json');
    await app.drop([example('house-prices', 'booster.ubj')]);
    await expect(page.getByRole('textbox', { name: 'Missing value in training' })).toBeVisible();
    await expect(page.getByRole('region', { name: 'Model' })).not.toContainText('Spark 3');
    await expect(described).toBeHidden();
    await app.dialogs.willSave(project);
    await app.request('saveProject', { as: false });
    expect(await readFile(project, 'utf8')).not.toContain('stages');
    await wizard.button('Undo').click();
    await expect(described).toContainText('AuditLogger');
  });
});
