import type { Locator, Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { audit } from '../testing/audit';
import { expect, fixture, test } from '../testing/wizard';

test('has no serious axe violation on any step', async ({ wizard, folder }) => {
  test.slow();
  await audit(wizard, 'the empty window');
  await wizard.openExample('Customer churn');
  await audit(wizard, 'Load');
  await wizard.goTo('Columns');
  await audit(wizard, 'Columns');
  await wizard.button(/^Quick fixes for payment_method:/).click();
  await audit(wizard, 'quick fixes');
  await wizard.page.keyboard.press('Escape');
  await wizard.open('plan');
  await wizard.button('Class labels…').click();
  await audit(wizard, 'a list dialog');
  await wizard.button('Cancel', wizard.dialog).click();
  await audit(wizard, 'a column’s details');
  await wizard.goTo('Treatments');
  await wizard.open('age');
  await wizard.choose('Treatment of missing values', 'Reject the row');
  await wizard.choose('Treatment of outliers', 'Clamp to the bounds');
  await wizard.type('Outlier above', '60');
  await audit(wizard, 'Treatments');
  await wizard.goTo('Preview');
  await wizard.previewCells(2).first().click();
  await audit(wizard, 'Preview');
  await wizard.button('Columns…').click();
  await audit(wizard, 'the columns to show');
  await wizard.button('Cancel', wizard.dialog).click();
  await wizard.goTo('Export');
  await wizard.savePmml(join(folder, 'churn.pmml'));
  await audit(wizard, 'Export');
  await wizard.button('4.3').click();
  await wizard.button('Earlier locations').click();
  await audit(wizard, 'earlier locations');
});

test('has no serious axe violation where it asks about a stage', async ({ wizard }) => {
  await wizard.load('Model', fixture('spark-xgboost', 'census-home-made', 'pipeline.zip'));
  await expect(wizard.button('Describe the stage…')).toBeVisible();
  await audit(wizard, 'a question');
  await wizard.button('Describe the stage…').click();
  await audit(wizard, 'the stage dialog');
});

async function tabTo(page: Page, target: Locator): Promise<void> {
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}.`);
}

test('works from the keyboard alone', async ({ wizard, app, folder }) => {
  const { page } = wizard;
  async function press(target: Locator, ...keys: string[]): Promise<void> {
    await tabTo(page, target);
    for (const key of keys) await page.keyboard.press(key);
  }

  await press(wizard.button(/^Customer churn/), 'Enter');
  await press(page.getByRole('textbox', { name: 'Row limit' }), ...'5000', 'Enter');
  await press(wizard.button('Next: Columns'), 'Enter');
  const fixes = wizard.button(/^Quick fixes for age:/);
  await press(fixes, 'Enter');
  await press(page.getByRole('radio', { name: 'As trained' }), 'ArrowDown');
  await expect(page.getByRole('radio', { name: 'Replace with the median' })).toBeChecked();
  await page.keyboard.press('Escape');
  await expect(fixes).toBeFocused();
  await press(wizard.button('tenure_months'), 'Enter');
  await press(wizard.button('Copy the statistics'), 'Enter');
  await expect.poll(() => app.clipboard()).toContain('Column\ttenure_months');
  await press(page.getByRole('searchbox'), ...'credit');
  await press(page.getByRole('combobox', { name: 'Type of credit_score' }), 'i');
  await expect(wizard.chosen('Type of credit_score')).toHaveText('Integer');
  await press(wizard.button('Class labels…'), 'Enter');
  await press(wizard.dialog.getByRole('textbox'), 'Control+Home', 'Alt+ArrowDown');
  await expect(wizard.dialog.getByRole('textbox')).toHaveValue('yes\nno');
  await page.keyboard.press('Escape');
  await expect(wizard.button('Class labels…')).toBeFocused();

  await press(wizard.button('Next: Treatments'), 'Enter');
  await press(wizard.button('All continuous'), 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(page.getByRole('heading', { name: 'plan' })).toBeVisible();
  await press(page.getByRole('combobox', { name: 'Treatment of invalid values' }), 'ArrowDown');
  await expect(wizard.button(/^Rows rejected/).locator('strong')).toHaveText('24');

  await press(wizard.button('Next: Preview'), 'Enter');
  await expect(wizard.previewCells(1).first()).toHaveText('1');
  await press(page.getByRole('grid'), 'End', 'ArrowUp');
  await expect(page.getByText(/^Row 1,999: /)).toBeVisible();

  await press(wizard.button('Columns…'), 'Enter');
  await press(wizard.dialog.getByRole('checkbox', { name: 'plan' }), 'Alt+ArrowDown', 'ArrowDown', 'Space');
  await press(wizard.dialog.getByRole('checkbox', { name: 'customer_id' }), 'Space', 'Alt+Home');
  await press(wizard.button('Apply'), 'Enter');
  await expect(page.getByRole('columnheader')).toContainText([
    'P(yes)',
    'customer_id',
    'age',
    'plan',
    'payment_method',
  ]);
  await expect(page.getByRole('columnheader', { name: 'contract' })).toHaveCount(0);
  await expect(wizard.previewCells(2000).getByText('C12000')).toBeVisible();
  await press(page.getByRole('tab', { name: 'Rows' }), 'ArrowRight');
  await press(wizard.button(/^all [\d,]+ correct/), 'Enter');
  await expect(page.getByText('Correct rows')).toBeVisible();

  const out = join(folder, 'churn.pmml');
  await app.dialogs.willSave(out);
  await press(wizard.button('Next: Export'), 'Enter');
  await press(wizard.button('Save PMML…'), 'Enter');
  await expect(wizard.button('Show in folder')).toBeVisible();
  expect(await readFile(out, 'utf8')).toMatch(/<DataField name="credit_score"[^>]* dataType="integer"/);
  expect(await readFile(out, 'utf8')).toMatch(/<MiningField name="age"[^>]* missingValueTreatment="asMedian"/);

  await press(wizard.button('4.3'), 'Enter');
  await app.dialogs.willSave(out);
  await press(wizard.button('Earlier locations'), 'Enter', 'Tab', 'Enter');
  await expect.poll(() => readFile(out, 'utf8')).toContain('PMML-4_3');
});
