import type { Locator } from '@playwright/test';
import { expect, fixture, test } from '../testing/wizard';

const iris = (name: string): string => fixture('hivemall', 'iris-headerless', name);

async function expectUncut(element: Locator): Promise<void> {
  await expect.poll(() => element.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
}

test.beforeEach(({ wizard }) => wizard.app.resize(960, 600));

test('scrolls to the dataset’s options and rows under two notices', async ({ wizard, app }) => {
  const { page } = wizard;
  await app.drop([iris('data.csv'), iris('000000_0')]);
  await expect(wizard.button('Name the slots…')).toBeVisible();
  await expect(wizard.button('Go to “First row”')).toBeVisible();
  await page.getByRole('heading', { name: 'Dataset' }).hover();
  await page.mouse.wheel(0, 1000);
  await expect(page.getByRole('textbox', { name: 'Row limit' })).toBeInViewport({ ratio: 1 });
  await expect(wizard.previewCells(3).first()).toBeInViewport({ ratio: 0.9 });
  await app.screenshots('small-load');
});

test('fits the lists, the toolbar and the names into the smallest window', async ({ wizard, app }) => {
  const { page } = wizard;
  await wizard.openExample('Customer churn');
  await wizard.goTo('Columns');
  await expectUncut(page.getByRole('table'));
  await expect(page.getByRole('columnheader', { name: 'Valid cells' })).toBeInViewport({ ratio: 1 });
  await app.screenshots('small-columns');
  await wizard.open('age');
  await expectUncut(page.getByRole('table'));
  await app.screenshots('small-details');

  await wizard.goTo('Treatments');
  await wizard.open('age');
  await wizard.choose('Treatment of missing values', 'Replace with the median');
  await expect(wizard.row('age').getByText(/^Median/)).toBeVisible();
  await wizard.settle();
  await expectUncut(page.getByRole('table'));
  await expectUncut(wizard.button('payment_method'));
  await expect(page.getByRole('columnheader', { name: 'Changes' })).toBeInViewport({ ratio: 1 });
  await app.screenshots('small-treatments');

  await wizard.goTo('Preview');
  await expect(wizard.previewCells(1).first()).toHaveText('1');
  const [filters, save] = [wizard.button(/^All/), wizard.button('Export predictions…')];
  expect((await save.boundingBox())!.y).toBeCloseTo((await filters.boundingBox())!.y, -1);
  await save.press('Tab');
  await expect(page.getByRole('grid')).toBeFocused();
  const ring = await page.locator('.grid-frame').evaluate((frame) => getComputedStyle(frame, '::after').borderTopWidth);
  expect(ring).toBe('2px');
  await app.screenshots('small-preview');
  await page.getByRole('tab', { name: 'Why this row' }).click();
  await expectUncut(page.getByRole('rowheader', { name: 'payment_method' }));
  await app.screenshots('small-why');
});
