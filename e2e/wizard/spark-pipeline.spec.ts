import { join } from 'node:path';
import { example, expect, expectSameNumbers, readRows, test } from '../testing/wizard';

test('takes a Spark XGBoost pipeline and a CSV to a verified PMML', async ({ wizard, app, folder }) => {
  const { page } = wizard;
  const figure = (label: string) => wizard.button(new RegExp(`^${label}`)).locator('strong');

  await test.step('load, the dataset first', async () => {
    await wizard.load('Dataset', example('churn', 'data.csv'));
    await expect(page.getByRole('grid', { name: 'First rows' })).toContainText('C10001');
    await wizard.load('Model', example('churn', 'pipeline.zip'));
    await expect(page.getByText(/Spark 3\.5 pipeline.*XGBoost classifier, 60 trees/)).toBeVisible();
  });

  await test.step('as trained, the predictions are those of Spark', async () => {
    await wizard.goTo('Preview');
    const rows = await wizard.savePredictions(join(folder, 'as-trained.csv'));
    const expected = await readRows(example('churn', 'expected.csv'));
    expect(rows.map((row) => row.prediction)).toEqual(expected.map((row) => row.prediction));
    expectSameNumbers(rows, expected);
    await expect(wizard.previewCells(1).nth(3)).toHaveText(Number(expected[0]!['probability(no)']).toFixed(4));
    await wizard.choose('Probabilities to show', 'Only P(yes)');
    await expect(page.getByRole('columnheader', { name: /^P\(/ })).toHaveText(['P(yes)']);
  });

  await test.step('change a type', async () => {
    await wizard.goTo('Columns');
    await expect(wizard.row('plan').getByRole('img', { name: '1,976 valid, 0 missing, 24 invalid' })).toBeVisible();
    await wizard.choose('Type of credit_score', 'Integer');
    await expect(wizard.chosen('Type of credit_score')).toHaveText('Integer');
  });

  await test.step('treat missing and invalid values', async () => {
    await wizard.goTo('Treatments');
    await expect(figure('Predictions changed')).toHaveText('0');
    await wizard.open('credit_score');
    await wizard.type('Also counts as missing', '-999');
    await wizard.choose('Treatment of missing values', 'Replace with the median');
    await expect(wizard.row('credit_score')).toContainText('100Median 675');
    await expect(figure('Predictions changed')).toHaveText('100');
    await wizard.open('plan');
    await wizard.choose('Treatment of invalid values', 'Reject the row');
    await expect(figure('Rows rejected')).toHaveText('24');
  });

  await test.step('see the rows that changed', async () => {
    await wizard.goTo('Preview');
    await wizard.button(/^Rejected/).click();
    await expect(wizard.previewCells(1).getByText('plan is "Business", which is not one of its levels.')).toBeVisible();
    await wizard.button(/^Changed/).click();
    await expect(page.getByTitle('Missing: -999 becomes 675').first()).toBeVisible();
  });

  await test.step('save, and check the file', async () => {
    await wizard.goTo('Export');
    await expect(page.getByRole('region', { name: 'PMML' })).toContainText('http://www.dmg.org/PMML-4_4');
    const pmml = await wizard.savePmml(join(folder, 'churn.pmml'));
    expect(pmml).toMatch(/<DataField name="credit_score"[^>]* dataType="integer"/);
    expect(pmml).toContain('<Value value="-999" property="missing"/>');
    expect(pmml).toMatch(/<MiningField name="credit_score"[^>]* missingValueReplacement="675"/);
    expect(pmml).not.toMatch(/<MiningField name="plan"[^>]* invalidValueTreatment="as(Missing|Value)"/);
    await expect(page.getByRole('heading', { name: '2,000 of 2,000 rows agree' })).toBeVisible();
  });

  await test.step('a later choice withdraws the verdict', async () => {
    await wizard.button('4.3').click();
    await expect(page.getByRole('region', { name: 'PMML' })).toContainText('http://www.dmg.org/PMML-4_3');
    await expect(page.getByRole('heading', { name: 'Choices have changed since churn.pmml was saved' })).toBeVisible();
  });

  await test.step('an earlier location opens the Save dialog there', async () => {
    await wizard.button('Earlier locations').click();
    await wizard.button(/^churn\.pmml/).click();
    await expect
      .poll(async () => (await app.dialogs.shown()).at(-1))
      .toMatchObject({
        defaultPath: join(folder, 'churn.pmml'),
        properties: expect.arrayContaining(['showOverwriteConfirmation']),
      });
  });
});
