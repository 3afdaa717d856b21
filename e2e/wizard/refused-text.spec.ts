import { join } from 'node:path';
import { expect, test } from '../testing/wizard';

test.beforeEach(async ({ wizard }) => {
  await wizard.openExample('Customer churn');
  await wizard.goTo('Treatments');
  await wizard.open('credit_score');
});

test('neither saves nor changes step while a box refuses its text', async ({ wizard, app, folder }) => {
  const { page } = wizard;
  const box = page.getByRole('textbox', { name: 'Valid to' });
  const rail = page.getByRole('navigation');
  for (const attempt of [
    () => app.shortcut('E'),
    () => app.shortcut('S'),
    () => app.shortcut('4'),
    () => wizard.button('Next: Preview').click(),
    () => wizard.button(/^Export/, rail).click(),
    () => wizard.button(/^Save/, rail).click(),
    () => wizard.button(/^Rows rejected/).click(),
    async () => {
      await wizard.button(/^Findings/).click();
      await app.shortcut('E');
    },
  ]) {
    await box.fill('1,000');
    await attempt();
    await expect(page.getByRole('alert')).toHaveText('Write it with no comma, such as 1000 or 1.5.');
    await expect(box).toBeFocused();
    await expect(box).toHaveValue('1,000');
    await page.keyboard.press('Escape');
    await expect(box).toHaveValue('');
  }
  expect(await app.dialogs.shown()).toEqual([]);

  await box.fill('1000');
  await wizard.goTo('Export');
  await page.getByRole('textbox', { name: 'Verification records' }).fill('ten');
  await wizard.button('Save report…').click();
  await wizard.button('Save PMML…').click();
  await expect(page.getByRole('textbox', { name: 'Verification records' })).toBeFocused();
  expect(await app.dialogs.shown()).toEqual([]);
  await page.keyboard.press('Escape');
  expect(await wizard.savePmml(join(folder, 'churn.pmml'))).toContain('rightMargin="1000');
  await expect(page.getByRole('region', { name: 'Values not applied' })).toBeHidden();
});

test('names a refused value whose box has gone, until it is given again', async ({ wizard, app }) => {
  const notice = wizard.page.getByRole('region', { name: 'Values not applied' });
  await wizard.type('Valid to', '1,000');
  await wizard.open('age');
  await expect(notice).toContainText('Typed in “credit_score, Valid to” and not applied: 1,000');
  await wizard.type('Also counts as missing', '9,999');
  await expect(wizard.page.getByRole('alert')).toContainText('Write 9999 for one number, or 9, 999');
  await app.screenshots('refused-text');
  await wizard.type('Also counts as missing', '9999');
  await wizard.open('credit_score');
  await wizard.type('Valid to', '1000');
  await expect(notice).toBeHidden();
});
