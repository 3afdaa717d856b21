import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { refusal } from '../testing/refusal';
import { temporaryFolder } from '../testing/temporary-folder';
import { openDataset } from './open-dataset';
import { batchesOf, numbersOf, openContent, refusalOf } from './testing/reading';

describe('folders', () => {
  it('are their parts in name order, each with its header', async () => {
    const path = temporaryFolder({
      'part-2.gz': gzipSync('a,b\n2,"1,5"\n3,"2,5"'),
      'part-1': '\ufeffa,b\r\n1,"1,549"',
      'part-0': 'a,b\n',
      'part-3': '',
      'year=2024/part-0': 'a,b\n4,0\n',
      _SUCCESS: 'done',
      '.part-1.crc': 'crc',
    });
    const dataset = await openDataset({ path });
    expect(await numbersOf(dataset, 1)).toEqual([1.549, 1.5, 2.5, 0]);
    expect((await batchesOf(dataset)).map(({ start }) => start)).toEqual([0, 1, 3]);
  });

  it('must hold one table', async () => {
    const path = temporaryFolder({ first: 'a,b\n1,2\n3,4\n', second: 'b,a\n2,1\n' });
    expect((await refusal(async () => batchesOf(await openDataset({ path })))).file).toBe(join(path, 'second'));
  });
});

describe('what is no dataset', () => {
  it.each([
    ['', /empty/],
    [' \n\n', /empty/],
    [gzipSync(''), /empty/],
    [gzipSync('a,b\n1,2\n').subarray(0, 15), /gzip file is damaged/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
    ['{"learner": {"attributes": {}}}', /JSON/],
    [Buffer.from(`\0\0\0\xc8\0\0\0\xcc\xc8\x01\xf0\xc7${'1,2\n'.repeat(50)}`, 'latin1'), /Snappy/],
    [Buffer.from('4f52430a07120508f001', 'hex'), /ORC/],
    [Buffer.from('\x80\x05\x95', 'latin1'), /pickle/],
    [Buffer.from('\x93NUMPY\x01\0', 'latin1'), /NumPy/],
    [gzipSync('X\n\0\0\0\x03\0\x04\x03\x01'), /RDS/],
    ['<?xml version="1.0"?><PMML/>', /XML/],
    ['version https://git-lfs.github.com/spec/v1\n', /LFS/],
    [zipSync({ 'data.csv': new Uint8Array(1) }), /not an Excel workbook/],
    [Buffer.from(Array.from({ length: 999 }, (_, at) => (at * at) % 251)), /not delimited text/],
  ])('is named (%#)', async (content, cause) => {
    expect((await refusalOf(content)).cause).toMatch(cause);
  });

  it('is named when the path leads nowhere', async () => {
    const path = join(temporaryFolder(), 'absent.csv');
    expect(await refusal(() => openDataset({ path }))).toMatchObject({
      file: path,
      cause: expect.stringMatching(/no such file/),
    });
  });

  it('does not include a table that happens to start like one', async () => {
    expect((await openContent('PAR1,ORC\n1,2\n')).format).toBe('delimited');
  });
});

it('reports progress, and stops when cancelled', async () => {
  const dataset = await openContent(`a,b\n${'1,2\n'.repeat(30_000)}`);
  const control = new AbortController();
  const fractions: unknown[] = [];
  const watch = {
    signal: control.signal,
    onProgress: ({ fraction }: { fraction?: number }) => fractions.push(fraction),
  };
  const batches = dataset.batches(watch)[Symbol.asyncIterator]();
  await batches.next();
  control.abort(new Error('Cancelled'));
  await expect(batches.next()).rejects.toThrow('Cancelled');
  expect(fractions[0]).toBeGreaterThan(0);
});
