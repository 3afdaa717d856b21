import { join } from 'node:path';
import { example, expect, test } from '../testing/wizard';

test('uncovers a column’s panel from under the findings, which Escape also closes', async ({ wizard }) => {
  const { page } = wizard;
  const panel = (name: string) => page.getByRole('complementary', { name });
  const findings = wizard.button(/^Findings/);
  await wizard.openExample('Customer churn');
  for (const step of ['Columns', 'Treatments'] as const) {
    await wizard.goTo(step);
    // The second time, the column is open already.
    for (let time = 0; time < 2; time++) {
      await findings.click();
      await expect(panel('Findings')).toBeVisible();
      await wizard.open('age');
      await expect(panel('age')).toBeVisible();
    }
  }
  await findings.click();
  await expect(panel('Findings')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(panel('Findings')).toBeHidden();
  await expect(findings).toBeFocused();
});

test('keeps the focus through choosing files and saving', async ({ wizard, app, folder }) => {
  const { page } = wizard;
  await wizard.load('Model', example('churn', 'pipeline.zip'));
  await expect(wizard.button('Choose file…', page.getByRole('region', { name: 'Dataset' }))).toBeFocused();
  await wizard.load('Dataset', example('churn', 'data.csv'));
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();

  await wizard.goTo('Preview');
  for (const [step, label, name] of [
    ['Preview', 'Export predictions…', 'churn.csv'],
    ['Export', 'Save PMML…', 'churn.pmml'],
    ['Export', 'Save report…', 'churn.html'],
  ] as const) {
    await wizard.goTo(step);
    await app.dialogs.willSave(join(folder, name));
    await wizard.button(label).click();
    await expect(page.getByText(name)).toBeVisible();
    await expect(wizard.button(label)).toBeFocused();
  }
});
