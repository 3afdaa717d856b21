import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, expectSameNumbers, fixture, readRows, test } from '../testing/wizard';

test('asks for the codes of a booster that does not store its levels', async ({ wizard, folder }) => {
  const file = (name: string): string => fixture('xgboost', '1.7.6-given-levels', name);
  const { model, fields } = JSON.parse(await readFile(file('project.modelport.json'), 'utf8'));
  await wizard.load('Model', file('model.json'));
  await wizard.load('Dataset', file('data.csv'));
  await expect(wizard.button('Give the levels…')).toBeVisible();
  await expect(wizard.button('Next: Columns')).toBeDisabled();

  await wizard.button('Change the slot names').click();
  await wizard.type('Slot names', model.names.join('\n'));
  await wizard.button('Apply').click();
  await expect(wizard.page.getByText('The model splits "ratio" by category codes')).toBeVisible();
  await wizard.button('Give the levels…').click();
  await wizard.type('Levels of ratio', fields.ratio.levels.join('\n'));
  await wizard.button('Apply').click();

  await wizard.goTo('Preview');
  const rows = await wizard.savePredictions(join(folder, 'predictions.csv'));
  const expected = await readRows(file('expected.csv'));
  expect(rows.map(({ prediction }) => Number(prediction))).toEqual(
    expected.map(({ prediction }) => expect.closeTo(Number(prediction), 5)),
  );
});

test('names a dropped dump, and takes a dropped feature map for its booster', async ({ wizard, app, folder }) => {
  const file = (name: string): string => fixture('xgboost', '2.1.4-indicators-and-zeros', name);
  const model = wizard.page.getByRole('region', { name: 'Model' });
  const dump = join(folder, 'dump.txt');
  await writeFile(dump, 'booster[0]:\n0:[f2<2.45] yes=1,no=2,missing=1\n\t1:leaf=0.43\n\t2:leaf=-0.2\n');
  await app.drop([dump]);
  await expect(model).toContainText('This is an XGBoost dump');

  await app.drop([file('model.fmap'), file('data.csv'), file('model.ubj')]);
  await expect(model.getByRole('group', { name: 'Slot names' })).toContainText('model.fmap');
  await expect(wizard.page.getByRole('region', { name: 'Dataset' })).toContainText('data.csv');
});

test('takes a feature map and the missing value of training', async ({ wizard, app, folder }) => {
  const file = (name: string): string => fixture('xgboost', '2.1.4-indicators-and-zeros', name);
  await wizard.load('Model', file('model.ubj'));
  await wizard.load('Dataset', file('data.csv'));
  await wizard.button('Change the slot names').click();
  await app.dialogs.willOpen(file('model.fmap'));
  await wizard.button('Open a feature map…').click();
  await expect(wizard.page.getByRole('group', { name: 'Slot names' })).toContainText('model.fmap');
  await wizard.type('Missing value in training', '0');

  await wizard.goTo('Preview');
  expectSameNumbers(
    await wizard.savePredictions(join(folder, 'predictions.csv')),
    await readRows(file('expected.csv')),
  );
});
