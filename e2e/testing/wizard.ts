import type { Locator, Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { readRecords } from '../../shared/job/testing/read-records';
import type { App } from './app';
import { expect, test as base } from './test';

export const example = (...parts: string[]): string => join(ROOT, 'examples', ...parts);
export const fixture = (...parts: string[]): string => join(ROOT, 'e2e', 'fixtures', 'models', ...parts);

type Step = 'Load' | 'Columns' | 'Treatments' | 'Preview' | 'Export';

/** What an analyst does in the wizard, by the words on the screen. */
export class Wizard {
  readonly page: Page;

  constructor(readonly app: App) {
    this.page = app.page;
  }

  button(name: string | RegExp, within: Page | Locator = this.page): Locator {
    return within.getByRole('button', { name, exact: true });
  }

  get dialog(): Locator {
    return this.page.getByRole('dialog');
  }

  async openExample(title: string): Promise<void> {
    await this.button(new RegExp(`^${title}`)).click();
    await expect(this.page.getByRole('navigation').getByText(/\d rows$/)).toBeVisible();
  }

  async load(what: 'Model' | 'Dataset', path: string, kind: 'file' | 'folder' = 'file'): Promise<void> {
    await this.app.dialogs.willOpen(path);
    await this.button(`Choose ${kind}…`, this.page.getByRole('region', { name: what, exact: true })).click();
  }

  async goTo(step: Step): Promise<void> {
    await this.button(new RegExp(`^${step}`), this.page.getByRole('navigation')).click();
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(step);
  }

  /** Waits until the engine has answered everything. */
  async settle(): Promise<void> {
    await expect(this.page.locator('[aria-busy="true"], .work')).toHaveCount(0);
  }

  async choose(label: string, option: string): Promise<void> {
    await this.page.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option });
  }

  chosen(label: string): Locator {
    return this.page.getByRole('combobox', { name: label, exact: true }).locator('option:checked');
  }

  async type(label: string, text: string): Promise<void> {
    const box = this.page.getByRole('textbox', { name: label, exact: true });
    await box.fill(text);
    await box.blur();
  }

  /** A column's row in Columns or Treatments. */
  row(name: string): Locator {
    return this.page.getByRole('row').filter({ has: this.page.getByRole('rowheader', { name, exact: true }) });
  }

  open(name: string): Promise<void> {
    return this.button(name, this.page.getByRole('table')).click();
  }

  /** The cells of a row of the preview, counted from 1 as listed. */
  previewCells(position: number): Locator {
    return this.page
      .getByRole('grid')
      .locator(`[aria-rowindex="${position + 1}"]`)
      .getByRole('gridcell');
  }

  /** Saves from the Export step, and returns the file's text. */
  async savePmml(out: string): Promise<string> {
    await this.app.dialogs.willSave(out);
    await this.button('Save PMML…').click();
    await expect(this.button('Show in folder')).toBeVisible();
    return readFile(out, 'utf8');
  }

  /** Exports from the Preview step, and returns the file's rows. */
  async savePredictions(out: string): Promise<Record<string, string>[]> {
    await this.app.dialogs.willSave(out);
    await this.button('Export predictions…').click();
    await this.button('Dismiss').click();
    return readRows(out);
  }
}

export async function readRows(path: string): Promise<Record<string, string>[]> {
  return readRecords(await readFile(path, 'utf8')).map((record) => Object.fromEntries(record));
}

/** Compares results with those of the source system, column by column in their order, whatever the classes are called. */
export function expectSameNumbers(rows: Record<string, string>[], expected: Record<string, string>[]): void {
  const probabilitiesOf = (row: Record<string, string>): number[] =>
    Object.entries(row).flatMap(([name, cell]) => (name.startsWith('probability') ? Number(cell) : []));
  expect(rows.map(probabilitiesOf)).toEqual(
    expected.map((row) => probabilitiesOf(row).map((value) => expect.closeTo(value, 5))),
  );
}

export const test = base.extend<{ wizard: Wizard }>({
  wizard: async ({ app }, use) => {
    await app.resize(1280, 720);
    await use(new Wizard(app));
  },
});

export { expect };
