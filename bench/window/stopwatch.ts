// Times are taken in the page, at its frames, so that Playwright's own delays do not count.
import type { Locator, Page } from '@playwright/test';

export const ALL_WORK = '[aria-busy="true"], .work';

export interface Reaction {
  /** From the last input to the first frame after which each selector matches nothing. NaN if it never matched. */
  millisecondsUntilGone: number[];
  longestFrame: number;
}

const INPUTS = ['click', 'change', 'keydown'];
const QUIET_MS = 400;

/** Does `act`, and watches until the window has been idle for a moment. */
export async function reactionTo(page: Page, act: () => Promise<unknown>, busy = [ALL_WORK]): Promise<Reaction> {
  const watcher = await page.evaluateHandle(
    ({ busy, inputs, quietMs }) => {
      let [input, previous, longestFrame] = [NaN, performance.now(), 0];
      const wasBusy = busy.map(() => false);
      const gone = busy.map(() => 0);
      const note = ({ timeStamp }: Event): void => {
        input = timeStamp;
      };
      for (const type of inputs) addEventListener(type, note, true);
      const reaction = new Promise<Reaction>((resolve) => {
        function frame(): void {
          const now = performance.now();
          longestFrame = Math.max(longestFrame, now - previous);
          previous = now;
          busy.forEach((selector, index) => {
            const isBusy = document.querySelector(selector) !== null;
            if (isBusy || wasBusy[index]) gone[index] = now;
            wasBusy[index] = isBusy;
          });
          if (!(now - Math.max(input, ...gone) > quietMs)) return void requestAnimationFrame(frame);
          for (const type of inputs) removeEventListener(type, note, true);
          resolve({ millisecondsUntilGone: gone.map((time) => (time > input ? time - input : NaN)), longestFrame });
        }
        requestAnimationFrame(frame);
      });
      return { reaction };
    },
    { busy, inputs: INPUTS, quietMs: QUIET_MS },
  );
  await act();
  return watcher.evaluate(({ reaction }) => reaction);
}

export async function settled(page: Page): Promise<void> {
  await reactionTo(page, () => page.keyboard.press('Shift'));
}

/** Scrolls by a step at each of 120 frames, and returns the times between them in order of length. */
export function framesWhileScrolling(scroller: Locator, left: number, top: number): Promise<number[]> {
  return scroller.evaluate(
    async (element, step) => {
      const times: number[] = [];
      while (times.length <= 120) {
        await new Promise(requestAnimationFrame);
        times.push(performance.now());
        element.scrollBy(step);
      }
      return times
        .slice(1)
        .map((time, index) => time - times[index]!)
        .sort((a, b) => a - b);
    },
    { left, top },
  );
}
