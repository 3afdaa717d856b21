import { describe, expect, it } from 'vitest';
import { refusal } from '../../testing/refusal';
import { recordSyntax } from '../delimited/dialect';
import { openContent, refusalOf, tableOf, textsOf } from '../testing/reading';
import { batchOfChunk } from './batch-of-chunk';
import { ChunkCutter } from './chunks';

const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');
const WESTERN = 'n,région\n1,L’Aquila\n';

describe('encodings', () => {
  it.each([
    ['UTF-8', Buffer.from(WESTERN)],
    ['UTF-8', Buffer.from(`\ufeff${WESTERN}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${WESTERN}`, 'utf16le')],
    ['UTF-16LE', Buffer.from(WESTERN, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${WESTERN}`, 'utf16le').swap16()],
    ['Windows-1252', latin1('n,r\xe9gion\n1,L\x92Aquila\n')],
  ])('%s', async (encoding, content) => {
    const dataset = await openContent(content);
    expect(dataset.reading.encoding).toBe(encoding);
    expect(await tableOf(dataset)).toEqual([
      ['n', 'région'],
      ['1', 'L’Aquila'],
    ]);
  });

  it('reads GBK, in which half a character can be the byte of a pipe', async () => {
    const dataset = await openContent(latin1('n|\xb3\xc7\xca\xd0\n1|\xc9\xee\xdb\xda\x96\x7c\n'));
    expect(await tableOf(dataset)).toEqual([
      ['n', '城市'],
      ['1', '深圳東'],
    ]);
  });

  it('reads a code page that is chosen', async () => {
    expect(await textsOf(await openContent(latin1('n,t\n1,\xc4\xe0\n'), { encoding: 'Windows-1251' }), 1)).toEqual([
      'Да',
    ]);
  });

  it.each(['latin1', 'utf8'] as const)(
    'waits for the first accent, even across two blocks, in %s',
    async (encoding) => {
      const ascii = `n,t\n${`1,${'a'.repeat(1021)}\n`.repeat(3071)}2,`.padEnd(3 * 1024 ** 2 - 1, 'b');
      const texts = await textsOf(await openContent(Buffer.from(`${ascii}é\n3,Köln\n`, encoding)), 1);
      expect(texts.slice(-2).map((text) => text!.slice(-4))).toEqual(['bbbé', 'Köln']);
    },
  );

  it('names the line of a stray byte in UTF-8, and does not garble the rest', async () => {
    const content = Buffer.concat([Buffer.from(WESTERN + '2,Zürich\n'.repeat(3)), latin1('3,K\xf6ln\n')]);
    expect(await refusalOf(content)).toMatchObject({ place: 'line 6', need: { option: 'encoding' } });
    expect((await textsOf(await openContent(content, { encoding: 'UTF-8' }), 1)).at(-1)).toBe('K\ufffdln');
  });
});

describe('chunks', () => {
  it('can be transferred, and parsed in any order', async () => {
    const rows = Array.from({ length: 20_000 }, (_, row) => `${row},x\n\n`);
    const { settings, chunks } = (await openContent(`n,t\n${rows.join('')}`)).chunked!;
    const moved = [];
    for await (const chunk of chunks()) moved.unshift(structuredClone(chunk, { transfer: [chunk.bytes.buffer] }));
    const batches = moved.map((chunk) => batchOfChunk(structuredClone(settings), chunk));
    expect(batches.map((batch) => [batch.start, batch.cells(0).numbers()[0]])).toEqual([
      [16384, 16384],
      [8192, 8192],
      [0, 0],
    ]);
  });

  it('stop at a row past the limit, without waiting for its end', async () => {
    const syntax = recordSyntax({ delimiter: 0x2c, quoting: 'doubled', trim: false });
    const cutter = new ChunkCutter({ file: 'f', syntax, skip: 0, header: false, mostRows: 9, mostRecordBytes: 100 });
    const problem = await refusal(() => [...cutter.push(Buffer.from(`a\n"${'x\n'.repeat(60)}`))]);
    expect(problem).toMatchObject({ place: 'line 2', cause: expect.stringContaining('limit') });
  });

  it('hold a cell of many blocks', async () => {
    const [text] = await textsOf(await openContent(`n,t\n1,"${'x,\n'.repeat(1e6)}"\n2,b\n`), 1);
    expect(text).toHaveLength(3e6);
  });
});
