import { join } from 'node:path';
import { expect, fixture, readRows, test } from '../testing/wizard';

const iris = (name: string): string => fixture('hivemall', 'iris-headerless', name);
const MEASURES = ['sepal_length', 'sepal_width', 'petal_length', 'petal_width'];

test('takes a headerless Iris file and a Hivemall table to a PMML with real names', async ({ wizard, app, folder }) => {
  const { page } = wizard;
  await app.drop([iris('data.csv'), iris('000000_0')]);
  await expect(page.getByRole('region', { name: 'Model' })).toContainText('Hivemall');

  await wizard.choose('First row', 'Data');
  await wizard.button('Name columns…').click();
  await wizard.type('Column names', [...MEASURES, 'species'].join('\n'));
  await wizard.button('Apply').click();
  await expect(page.getByText('150 rows, 5 columns')).toBeVisible();

  await wizard.goTo('Columns');
  await wizard.choose('Role of species', 'Target');
  await expect(page.getByText('target species')).toBeVisible();
  await wizard.button('Slot names…').click();
  await wizard.button('Use the dataset’s columns').click();
  await wizard.button('Apply').click();
  await expect(wizard.row('petal_width')).toContainText('Input');
  await wizard.button('Class labels…').click();
  await wizard.choose('Take the values of a column', 'species');
  await expect(wizard.dialog.getByRole('textbox')).toHaveValue('Iris-setosa\nIris-versicolor\nIris-virginica');
  await wizard.button('Apply').click();

  await wizard.goTo('Preview');
  const rows = await wizard.savePredictions(join(folder, 'iris.csv'));
  expect(rows).toMatchObject(await readRows(iris('expected.csv')));

  await wizard.goTo('Export');
  const pmml = await wizard.savePmml(join(folder, 'iris.pmml'));
  for (const name of [...MEASURES.slice(2), 'species']) expect(pmml).toContain(`<DataField name="${name}"`);
  expect(pmml).toContain('<Value value="Iris-virginica"/>');
  await expect(page.getByRole('heading', { name: '150 of 150 rows agree' })).toBeVisible();
});
