import { expect, test } from 'vitest';
import { fitBounds } from './bounds';

const laptop = { x: 0, y: 0, width: 1280, height: 720 };
const monitor = { x: 1280, y: 0, width: 2560, height: 1440 };
const onMonitor = { x: 1400, y: 100, width: 2000, height: 700 };

test('returns to its place while that display is there', () => {
  expect(fitBounds(onMonitor, [laptop, monitor])).toEqual(onMonitor);
});

test('fits the first display when its place is gone, or at first launch', () => {
  expect(fitBounds(onMonitor, [laptop])).toEqual({ width: 1280, height: 700 });
  expect(fitBounds(undefined, [laptop, monitor])).toEqual({ width: 1280, height: 720 });
});
