import { join } from 'node:path';
import { expect, expectSameNumbers, fixture, readRows, test } from '../testing/wizard';

const iris = (name: string): string => fixture('libsvm', 'iris-bare-model', name);
const census = (name: string): string => fixture('libsvm', 'census-split-pipeline', name);

test('gives a model trained from LibSVM real names, types and labels', async ({ wizard, app, folder }) => {
  const { page } = wizard;
  await wizard.load('Model', iris('model'), 'folder');
  await wizard.load('Dataset', iris('data.libsvm'));
  await expect(wizard.chosen('Indices count from')).toHaveText('1');

  await wizard.goTo('Columns');
  await expect(wizard.row('features[3]')).toBeVisible();
  await wizard.button('Slot names…').click();
  await wizard.type('Slot names', 'sepal_length\nsepal_width\npetal_length');
  await expect(wizard.dialog).toContainText('3 lines given, 4 needed.');
  await expect(wizard.button('Apply')).toBeDisabled();
  await app.electron.evaluate(({ clipboard }) =>
    clipboard.writeText('sepal_length, sepal_width, petal_length, petal_width'),
  );
  await wizard.dialog.getByRole('textbox').selectText();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(wizard.dialog.getByRole('textbox')).toHaveValue('sepal_length\nsepal_width\npetal_length\npetal_width');
  await wizard.button('Apply').click();
  await wizard.button('Class labels…').click();
  await wizard.type('Class labels', 'setosa\nversicolor\nvirginica');
  await wizard.button('Apply').click();

  await page.getByRole('checkbox', { name: 'Select sepal_length' }).click();
  await page.getByRole('checkbox', { name: 'Select petal_width' }).click({ modifiers: ['Shift'] });
  await wizard.choose('Type of the selected columns', 'Float');
  await expect(wizard.chosen('Type of sepal_width')).toHaveText('Float');

  await wizard.goTo('Preview');
  await expect(wizard.previewCells(1).nth(1)).toHaveText('setosa');
  await expect(wizard.previewCells(1).nth(2)).toHaveText('setosa');
  expectSameNumbers(await wizard.savePredictions(join(folder, 'iris.csv')), await readRows(iris('expected.csv')));

  await wizard.goTo('Export');
  const pmml = await wizard.savePmml(join(folder, 'iris.pmml'));
  expect(pmml).toMatch(/<DataField name="petal_length"[^>]* dataType="float"/);
  expect(pmml).toContain('name="probability(virginica)"');
  expect(pmml).not.toContain('features[');
  await expect(page.getByRole('heading', { name: /^(\d+) of \1 rows agree$/ })).toBeVisible();
});

test('puts a saved pre-processing pipeline in front of a model', async ({ wizard, app, folder }) => {
  const { page } = wizard;
  await wizard.load('Model', census('model.zip'));
  await wizard.load('Dataset', census('data.csv'));
  // The file happens to have as many columns as the model has slots.
  await expect(page.getByText('matched by position')).toBeVisible();

  await app.dialogs.willOpen(census('prepare.zip'));
  await wizard.button('Choose file…', page.getByRole('group', { name: 'Pre-processing pipeline' })).click();
  await expect(page.getByText('matched by position')).toBeHidden();

  await wizard.goTo('Preview');
  expectSameNumbers(await wizard.savePredictions(join(folder, 'census.csv')), await readRows(census('expected.csv')));
  await wizard.goTo('Export');
  expect(await wizard.savePmml(join(folder, 'census.pmml'))).toContain('<DataField name="education"');
});
