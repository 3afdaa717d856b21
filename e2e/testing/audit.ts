import axe from 'axe-core';
import { expect } from './wizard';
import type { Wizard } from './wizard';

/** Colours differ by theme, so each view is checked in both. */
export async function audit(wizard: Wizard, view: string): Promise<void> {
  const { app, page } = wizard;
  await wizard.settle();
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const theme of ['dark', 'light'] as const) {
    await app.useTheme(theme);
    const { violations } = await page.evaluate(() =>
      (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ['violations'] }),
    );
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0]!.html} ${nodes[0]!.failureSummary}`),
        `${view}, ${theme}`,
      )
      .toEqual([]);
  }
}
