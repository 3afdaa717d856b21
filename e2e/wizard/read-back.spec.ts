import { join } from 'node:path';
import { expect, test } from '../testing/wizard';

test('sets a rounding difference against the prices, and names an option that removes it', async ({
  wizard,
  app,
  folder,
}) => {
  const { page } = wizard;
  await wizard.openExample('House prices');
  await wizard.goTo('Export');
  await wizard.savePmml(join(folder, 'houses.pmml'));
  await expect(
    page.getByText(/only by rounding: at most 0\.38 in [\d,]{7,} \(0\.0000\d%\).*“Float32 arithmetic”/),
  ).toBeVisible();
  await app.screenshots('read-back');
  await page.getByRole('checkbox', { name: /^Float32 arithmetic/ }).check();
  await wizard.savePmml(join(folder, 'houses.pmml'));
  await expect(page.getByText('No number differs from the preview.')).toBeVisible();
});
