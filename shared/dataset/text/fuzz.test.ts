import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { InputError } from '../../problem';
import { fuzzing } from '../../testing/fuzzing';
import { temporaryFolder } from '../../testing/temporary-folder';
import type { Batch } from '../dataset';
import { recordSyntax } from '../delimited/dialect';
import { LIBSVM_SYNTAX } from '../libsvm/batch';
import { parseNumber } from '../numbers/parse-text';
import { openDataset } from '../open-dataset';
import { batchOfChunk } from './batch-of-chunk';
import type { ChunkSettings } from './batch-of-chunk';
import { ChunkCutter } from './chunks';
import type { RecordSyntax } from './chunks';

const run = fuzzing(6, 1000);
const lineEnd = fc.constantFrom('\n', '\r\n', '\r', '\n\n', '\r\n \r\n');
const cuts = fc.record({ blockBytes: fc.integer({ min: 1, max: 40 }), mostRows: fc.integer({ min: 1, max: 4 }) });
const textOf = (units: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });

function parse(
  text: string,
  syntax: RecordSyntax,
  settings: ChunkSettings,
  cut: { blockBytes: number; mostRows: number },
): Batch[] {
  const cutter = new ChunkCutter({ file: 'f', syntax, skip: 0, header: false, mostRows: cut.mostRows });
  const bytes = Buffer.from(text);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += cut.blockBytes)
    chunks.push(...cutter.push(bytes.subarray(at, at + cut.blockBytes)));
  return [...chunks, ...cutter.finish()].map((chunk) => batchOfChunk(settings, chunk));
}

it('reads back any table, wherever the stream is cut', () => {
  const cell = fc.oneof(textOf([...'aé"\\,;\n\r 1'], 5), textOf([...'0159.-e'], 5));
  const written = fc.record({ text: cell, quoted: fc.boolean() });
  const rows = fc.array(fc.record({ cells: fc.tuple(written, written, written), end: lineEnd }), { maxLength: 8 });
  const quoting = fc.constantFrom('doubled', 'backslash');
  const property = fc.property(rows, quoting, cuts, (rows, quoting, cut) => {
    const escape = (text: string): string =>
      quoting === 'doubled' ? text.replaceAll('"', '""') : text.replace(/["\\]/g, '\\$&');
    const write = ({ text, quoted }: { text: string; quoted: boolean }): string =>
      quoted || /^"|[;\r\n]/.test(text) ? `"${escape(text)}"` : text;
    const file = rows.map(({ cells, end }) => cells.map(write).join(';') + end).join('');
    const dialect = { delimiter: 0x3b, quoting, trim: false };
    const columns = [0, 1, 2].map(() => ({ name: '', style: { mark: '.', basis: 'chosen' } as const }));
    const marks = Uint8Array.of(0x2e, 0, 0x2e);
    const batches = parse(
      file,
      recordSyntax(dialect),
      { format: 'delimited', dialect, marks, columns, trailingDelimiter: false },
      cut,
    );
    for (const column of [0, 1, 2]) {
      const texts = rows.map(({ cells }) => cells[column]!.text);
      const all = batches.map((batch) => batch.cells(column));
      expect(
        all.flatMap((cells) => Array.from(cells.coded().codes, (code) => cells.coded().texts[code] ?? '')),
      ).toEqual(texts);
      expect(all.flatMap((cells) => [...cells.numbers()])).toEqual(texts.map((text) => parseNumber(text, '.')));
    }
  });
  fc.assert(property, run);
});

it('reads back any LibSVM rows, wherever the stream is cut', () => {
  const pair = fc.tuple(
    fc.nat(3),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  );
  const row = fc.record({
    pairs: fc.array(pair, { maxLength: 4 }),
    label: fc.constantFrom('1', '-1', '0.5 qid:7'),
    gap: fc.constantFrom(' ', '\t', '  '),
    comment: fc.constantFrom('', ' ', ' # 2:9 "', '#', '\n# 1 1:1'),
    end: lineEnd,
  });
  const property = fc.property(fc.array(row, { maxLength: 8 }), cuts, (rows, cut) => {
    const lines = rows.map(
      ({ pairs, label, gap, comment, end }) =>
        [label, ...pairs.map((pair) => pair.join(':'))].join(gap) + comment + end,
    );
    const batches = parse(lines.join(''), LIBSVM_SYNTAX, { format: 'libsvm' }, cut);
    for (const index of [0, 1, 2, 3]) {
      const read = batches.flatMap((batch) => [...batch.vectors(1).entry(index, NaN).numbers()]);
      expect(read).toEqual(rows.map(({ pairs }) => new Map(pairs).get(index) ?? NaN));
    }
  });
  fc.assert(property, run);
});

it('meets any other text with rows or with an InputError', async () => {
  const path = join(temporaryFolder(), 'data');
  const pieces = [
    ...'1a,;\t|"\\ \n\n\r:#.-[]\x01\x02\0\xe9\xff',
    '1 2:3',
    '0 1:',
    'qid:',
    'sep=',
    '1,549',
    'a,b\n1,2\n',
  ];
  const options = fc.record(
    {
      format: fc.constantFrom('libsvm', 'delimited'),
      header: fc.boolean(),
      skip: fc.nat(3),
      trim: fc.boolean(),
      delimiter: fc.constantFrom(' ', '\t'),
    },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(textOf(pieces, 25), fc.oneof(fc.constant({}), options), async (text, chosen) => {
    writeFileSync(path, text, 'latin1');
    try {
      const dataset = await openDataset({ ...chosen, path });
      for await (const batch of dataset.batches()) {
        dataset.columns.forEach((_, column) => {
          expect(batch.cells(column).coded().codes).toHaveLength(batch.length);
          expect(batch.cells(column).numbers()).toHaveLength(batch.length);
          expect(batch.vectors(column).entry(1, 0).numbers()).toHaveLength(batch.length);
        });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  await fc.assert(property, fuzzing(6, 200));
});
