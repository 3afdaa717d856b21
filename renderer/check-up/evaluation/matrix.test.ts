import { expect, test } from 'vitest';
import { cellOf, matrixOf, shadesOf } from './matrix';

// The third class is never predicted.
const matrix = matrixOf(
  [
    { actual: 0, predicted: 0, rows: 6 },
    { actual: 0, predicted: 1, rows: 2 },
    { actual: 1, predicted: 1, rows: 1 },
    { actual: 2, predicted: 1, rows: 2 },
  ],
  3,
);

test('the totals are by actual and by predicted class', () => {
  expect(matrix).toMatchObject({ totals: { actual: [8, 1, 2], predicted: [6, 5, 0] }, rows: 11, correct: 7 });
});

test('a cell is a count, or a share of its row or of its column', () => {
  expect(cellOf(matrix, 'counts', 0, 1).text).toBe('2');
  expect(cellOf(matrix, 'actual', 0, 1)).toEqual({ text: '25.0%', value: 0.25 });
  expect(cellOf(matrix, 'predicted', 0, 1)).toEqual({ text: '40.0%', value: 0.4 });
});

test('a share of no rows is not 0%', () => {
  expect(cellOf(matrix, 'predicted', 2, 2)).toEqual({ text: '–', value: 0 });
  expect(cellOf(matrix, 'actual', 2, 2).text).toBe('0%');
});

test('the diagonal and the errors are each shaded against their own largest cell', () => {
  const shade = shadesOf(matrix, 'counts', [0, 1, 2]);
  expect([shade(0, 0), shade(1, 1), shade(0, 1), shade(1, 0)]).toEqual([1, 1 / 6, 1, 0]);
  expect(shadesOf(matrix, 'actual', [0, 1, 2])(0, 1)).toBe(0.25);
});
