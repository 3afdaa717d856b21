import { expect, it } from 'vitest';
import type { Batch } from '../dataset';
import { numbersOf, openContent, refusalOf, textsOf } from '../testing/reading';

const entry = (index: number, absent: number) => (batch: Batch) => batch.vectors(1).entry(index, absent);

it('tells a written zero from an absent entry, in a space of any width', async () => {
  const dataset = await openContent('# title\n+1 qid:3 3:0 16777215:2.5 # 3:9\n-1\n0\t3:nan\n');
  expect(dataset.columns[1]).toMatchObject({ vector: 'libsvm', indices: [3, 16777215] });
  expect(await numbersOf(dataset, 0)).toEqual([1, -1, 0]);
  expect(await textsOf(dataset, entry(3, NaN))).toEqual(['0', null, null]);
  expect(await numbersOf(dataset, entry(16777215, 0))).toEqual([2.5, 0, 0]);
});

it('lets a bad value spoil only its own cell', async () => {
  expect(await textsOf(await openContent('1 1:2\n1 1:2\n0 1:2,5 2:3\n'), entry(1, 0))).toEqual(['2', '2', '2,5']);
});

it.each(['1 3', '1 a:3', '1 -1:3', '1 3:', '2:1 3:1'])('gives the line of the row %j', async (row) => {
  expect((await refusalOf(`1 1:1\n\n0 1:2\n${row}\n`)).place).toBe('line 4');
});

it('leaves a table of times to the delimited reader', async () => {
  expect((await openContent('id\tat\n1\t12:30\n2\t13:45\n')).format).toBe('delimited');
});
