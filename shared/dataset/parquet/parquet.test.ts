import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { refusal } from '../../testing/refusal';
import { temporaryFolder } from '../../testing/temporary-folder';
import { openDataset } from '../open-dataset';
import { batchesOf, fixturePath, numbersOf, openContent, refusalOf, textsOf } from '../testing/reading';
import { readParquetRows } from './parquet-file';

const TYPES = readFileSync(fixturePath('types.parquet'));

it.each([
  ['key', 'integer', ['4611686018427387905', '-5', null], [2 ** 62, -5, NaN]],
  ['count', 'integer', ['1', null, '3'], [1, NaN, 3]],
  ['single', 'float', ['0.1', null, null], [Math.fround(0.1), NaN, NaN]],
  ['double', 'double', ['0.1', '-2.5e-7', null], [0.1, -2.5e-7, NaN]],
  ['flag', 'boolean', ['true', null, 'false'], [1, NaN, 0]],
  ['small decimal', 'double', ['-402.18', null, '39070.21'], [-402.18, NaN, 39070.21]],
  ['large decimal', 'double', ['-402.18', null, '39070.21'], [-402.18, NaN, 39070.21]],
  ['rate', 'double', ['0.10', '-0.05', '2.00'], [0.1, -0.05, 2]],
  ['decimal key', 'integer', [`1${'0'.repeat(29)}1`, '-5', null], [1e30, -5, NaN]],
  ['fine decimal', 'double', ['5381.273091000000000000', '-0.500000000000000000', null], [5381.273091, -0.5, NaN]],
  ['code', 'string', ['0033', '33', null], [33, 33, NaN]],
  ['written', 'string', ['1.549,5', '2.000', null], [1549.5, 2000, NaN]],
  ['day', 'string', ['2024-03-01', null, '1969-12-31'], [NaN, NaN, NaN]],
  ['nested', 'string', ['{"a":1}', null, '{"a":3}'], [NaN, NaN, NaN]],
])('reads the column %s', async (name, type, texts, numbers) => {
  const dataset = await openContent(TYPES);
  const column = dataset.columns.findIndex((column) => column.name === name);
  expect(dataset.columns[column]!.type).toBe(type);
  expect(await textsOf(dataset, column)).toEqual(texts);
  expect(await numbersOf(dataset, column)).toEqual(numbers);
});

it('reads a folder of parts in every codec, by row group, matching columns by name', async () => {
  const dataset = await openDataset({ path: fixturePath('parts') });
  const numbers = Array.from({ length: 60 }, (_, n) => n);
  expect(await numbersOf(dataset, 0)).toEqual(numbers);
  expect(await textsOf(dataset, 1)).toEqual(numbers.map((n) => (n % 2 ? 'odd' : 'even')));
  expect((await batchesOf(dataset)).slice(0, 5).map(({ start }) => start)).toEqual([0, 4, 8, 10, 14]);
});

it('reads only the columns that are wanted', async () => {
  const dataset = await openContent(gzipSync(TYPES));
  const batches = dataset.batches({}, new Set([1]));
  const { value: batch } = await batches[Symbol.asyncIterator]().next();
  expect(batch.cells(1).text(0)).toBe('1');
  expect(() => batch.cells(0)).toThrow('not asked for');
});

it('reads vectors and arrays, and makes a null one invalid', async () => {
  const dataset = await openDataset({ path: fixturePath('vectors.parquet') });
  const entry = (column: number, index: number) => textsOf(dataset, (batch) => batch.vectors(column).entry(index, NaN));
  expect(dataset.columns.map(({ vector }) => vector)).toEqual(['spark', 'index:value', 'array']);
  expect(await entry(0, 1)).toEqual(['0', null, '(no vector)']);
  expect(await entry(0, 2)).toEqual(['3', '7', '(no vector)']);
  expect(await entry(1, 2)).toEqual(['0.5', null, '(no vector)']);
  expect(await entry(2, 2)).toEqual(['2', null, '(no vector)']);
});

it('says that a file is cut short', async () => {
  expect((await refusalOf(TYPES.subarray(0, 900))).cause).toContain('cut short');
  expect((await refusal(() => readParquetRows(TYPES.subarray(0, 900), 'model'))).file).toBe('model');
});

it('says that a row group is not of its schema', async () => {
  const damaged = Buffer.from(TYPES);
  damaged.write('X', damaged.lastIndexOf('written'));
  expect((await refusalOf(damaged)).cause).toContain('does not match the schema');
});

it('lets a damaged column spoil only itself', async () => {
  const dataset = await openContent(Buffer.from(TYPES).fill(0x19, 4, 30));
  expect(await numbersOf(dataset, 1)).toEqual([1, NaN, 3]);
  expect((await refusal(() => numbersOf(dataset, 0))).place).toBe('column "key"');
});

it('refuses parts of different tables', async () => {
  const path = temporaryFolder({ a: TYPES, b: readFileSync(fixturePath('vectors.parquet')) });
  expect((await refusal(async () => batchesOf(await openDataset({ path })))).cause).toContain('lacks "key"');
});
