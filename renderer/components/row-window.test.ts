import { expect, test } from 'vitest';
import { ROW_HEIGHT, rowWindow } from './row-window';

const VIEW = 500;

test.each([30, 100_000, 1_000_000, 20_000_000])('every one of %i rows can be brought into view', (count) => {
  for (const row of [0, 17, count >> 1, count - 1]) {
    for (const from of [0, rowWindow(count, 0, VIEW).bodyHeight - VIEW]) {
      const scrollTop = rowWindow(count, from, VIEW).scrollTopShowing(row);
      const { start, end, topOf, bodyHeight } = rowWindow(count, scrollTop, VIEW);
      expect(scrollTop).toBeLessThanOrEqual(bodyHeight - VIEW + 1);
      expect(row >= start && row < end).toBe(true);
      expect(topOf(row)).toBeGreaterThanOrEqual(scrollTop - 1);
      expect(topOf(row) + ROW_HEIGHT).toBeLessThanOrEqual(scrollTop + VIEW + 1);
    }
  }
});
