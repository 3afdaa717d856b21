import { expect, test } from 'vitest';
import { cellsOfTexts } from '../../dataset/cells/cells';
import { truthOf } from './truth';

test.each([
  { labels: ['no', 'yes'], cells: ['yes', ' no', 'maybe', null], truth: [1, 0, NaN, NaN] },
  { labels: ['no', 'yes'], cells: ['1', '0.0', '2', '0.5'], truth: [1, 0, NaN, NaN] },
  { labels: ['1.0', '2.0'], cells: ['1', '2', '0'], truth: [0, 1, NaN] },
  { labels: ['0', '1'], cells: ['TRUE', 'false'], truth: [1, 0] },
])('reads $cells against the classes $labels', ({ labels, cells, truth }) => {
  expect([...truthOf(cellsOfTexts(cells), { kind: 'classes', labels })]).toEqual(truth);
});
