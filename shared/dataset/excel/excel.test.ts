import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { refusal } from '../../testing/refusal';
import { openDataset } from '../open-dataset';
import { batchesOf, fixturePath, numbersOf, refusalOf, tableOf, textsOf } from '../testing/reading';

const path = fixturePath('report.xlsx');

it('finds the table on the first visible sheet', async () => {
  const dataset = await openDataset({ path });
  expect(dataset.sheets).toEqual(['Scratch', 'Customers', 'Notes']);
  expect(dataset.reading).toMatchObject({ sheet: 'Customers', skip: 2, header: true });
  expect(await tableOf(dataset)).toEqual([
    ['rate', 'written', 'branch', 'member', 'joined', 'ratio'],
    ['0.123456', '1,549', '0033', 'true', '2024-03-01', '0.25'],
    ['1.549', '0,5', 'A<12', 'false', null, '#DIV/0!'],
    [null, '2.125', '33', null, 'one\rday', null],
  ]);
});

it('reads stored numbers as they are, and text in its style', async () => {
  const dataset = await openDataset({ path });
  expect(await numbersOf(dataset, 0)).toEqual([0.123456, 1.549, NaN]);
  expect(await numbersOf(dataset, 1)).toEqual([1.549, 0.5, 2.125]);
  expect(await numbersOf(dataset, 3)).toEqual([1, 0, NaN]);
  expect(await numbersOf(dataset, 4)).toEqual([45352, NaN, NaN]);
});

it('reads the sheet that is chosen, and lists them when it is not there', async () => {
  expect(await tableOf(await openDataset({ path, sheet: 'Notes' }))).toEqual([['note'], ['Figures are in euros.']]);
  const problem = await refusal(() => openDataset({ path, sheet: 'Sales' }));
  expect(problem).toMatchObject({ remedy: expect.stringContaining('"Customers"'), need: { option: 'sheet' } });
});

it('reads a long sheet in batches, and points out its totals', async () => {
  const dataset = await openDataset({ path: fixturePath('long.xlsx') });
  expect((await batchesOf(dataset)).map(({ start, length }) => [start, length])).toEqual([
    [0, 1023],
    [1023, 77],
  ]);
  expect((await textsOf(dataset, 0)).slice(1022, 1024)).toEqual(['r1023', 'r1024']);
  expect(dataset.warnings).toEqual([expect.stringMatching(/totals.*row 1101/)]);
});

it('does not take a formula without a result for a missing value', async () => {
  const dataset = await openDataset({ path: fixturePath('uncalculated.xlsx') });
  expect(await textsOf(dataset, 1)).toEqual(['(a formula that was never calculated)', '4']);
});

it('says that a workbook is cut short', async () => {
  expect((await refusalOf(readFileSync(path).subarray(0, 3000))).cause).toContain('cut short');
});

it('does not read a number whose bytes were changed', async () => {
  const stored = Buffer.from(zipSync(unzipSync(readFileSync(path)), { level: 0 }));
  stored.write('9', stored.indexOf('0.123456') + 2);
  expect((await refusalOf(stored)).cause).toMatch(/damaged.*checksum of xl\/worksheets/);
});
