import type { Locator } from '@playwright/test';
import { test } from '../../e2e/testing/wizard';
import type { Wizard } from '../../e2e/testing/wizard';
import { heading, showLimit } from '../report';
import { open } from './files';
import { framesWhileScrolling, reactionTo } from './stopwatch';

/** Where an answer to a click starts to feel slow. */
const LONGEST_FREEZE_MS = 200;
/** Thirty frames a second. */
const LONGEST_USUAL_FRAME_MS = 34;

async function showFreeze({ page }: Wizard, what: string, act: () => Promise<unknown>): Promise<void> {
  const { longestFrame, millisecondsUntilGone } = await reactionTo(page, act);
  const [work] = millisecondsUntilGone;
  showLimit(what, longestFrame, LONGEST_FREEZE_MS, ' ms', work ? `done in ${work.toFixed(0)} ms` : undefined);
}

async function showScrolling(what: string, scroller: Locator, left: number, top: number): Promise<void> {
  const frames = await framesWhileScrolling(scroller, left, top);
  const longest = `longest ${frames.at(-1)!.toFixed(0)} ms`;
  showLimit(what, frames[Math.floor(0.9 * frames.length)]!, LONGEST_USUAL_FRAME_MS, ' ms', longest);
}

for (const [which, title] of [
  ['long', '1,000,000 rows of 15 columns'],
  ['wide', '5,000 rows of 2,000 columns'],
] as const) {
  test(title, async ({ wizard }) => {
    const { page } = wizard;
    const [list, grid] = [page.getByRole('table'), page.getByRole('grid')];
    heading(`The longest frame after an action, and nine frames in ten while scrolling: ${title}`);
    await open(wizard, which);
    await showFreeze(wizard, 'a default for every column', () =>
      wizard.choose('Treatment of missing values', 'Replace with the mean'),
    );
    await showFreeze(wizard, 'going to Columns', () => wizard.goTo('Columns'));
    if (which === 'wide') await showScrolling('scrolling the columns', list, 0, 60);
    await showFreeze(wizard, 'selecting every column', () =>
      page.getByRole('checkbox', { name: 'Select all' }).click(),
    );
    await showFreeze(wizard, 'searching', () => page.getByRole('searchbox').pressSequentially('a1'));
    await showFreeze(wizard, 'going to Preview', () => wizard.goTo('Preview'));
    await showScrolling('scrolling down the rows', grid, 0, 60);
    await showScrolling('scrolling across', grid, which === 'wide' ? 60 : 5, 0);
    await showFreeze(wizard, 'jumping to the last row', () => grid.press('End'));
    const probability = grid.getByRole('columnheader').getByRole('button').first();
    await showFreeze(wizard, 'sorting', () => probability.click());
    await showFreeze(wizard, 'going to Export', () => wizard.goTo('Export'));
  });
}
