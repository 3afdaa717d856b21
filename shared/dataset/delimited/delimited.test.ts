import { describe, expect, it } from 'vitest';
import { batchesOf, numbersOf, openContent, refusalOf, tableOf, textsOf } from '../testing/reading';

const TABLE = [
  ['id', 'rate', 'city'],
  ['1', '0.5', 'Bern'],
  ['2', null, 'Rome, IT'],
];
const BODY = '1,0.5,Bern\n2,,"Rome, IT"\n';
const PLAIN = `id,rate,city\n${BODY}`;
const separatedBy = (sign: string): string => TABLE.map((row) => row.join(sign)).join('\n');

describe('forms of one table', () => {
  it.each([
    ['plain', PLAIN],
    ['semicolons', separatedBy(';')],
    ['tabs', separatedBy('\t')],
    ['pipes', separatedBy('|')],
    ['0x01', separatedBy('\x01')],
    ['CR', PLAIN.replaceAll('\n', '\r')],
    ['mixed line ends', 'id,rate,city\r\n1,0.5,Bern\r2,,"Rome, IT"'],
    ['blank lines', '\n\nid,rate,city\n\n1,0.5,Bern\n  \n2,,"Rome, IT"\r\n\r\n\x1a'],
    ['all quoted', '"id","rate","city"\n"1","0.5","Bern"\n"2","","Rome, IT"\n'],
    ['a sep= line', `sep=:\r\n${separatedBy(':')}`],
    ['spaces after delimiters', 'id, rate, city\n1, 0.5, Bern\n2, , "Rome, IT"\n'],
    ['spaces, but not before a quote', 'id, rate, city\n1, 0.5, Bern\n2,,"Rome, IT"\n'],
    ['titles', `Extract\nMarch, 2024\n\n${PLAIN}`],
    ['padded titles', `Extract,,\n,,\n${PLAIN}`],
    ['a title with more commas than the table', `Extract of Bern, Rome, Oslo, Kyiv\n${PLAIN}`],
    ['a delimiter after each row', 'id,rate,city\n1,0.5,Bern,\n2,,"Rome, IT",\n'],
  ])('%s', async (_, content) => {
    const dataset = await openContent(content);
    expect(await tableOf(dataset)).toEqual(TABLE);
    expect(await numbersOf(dataset, 1)).toEqual([0.5, NaN]);
    expect(dataset.warnings).toEqual([]);
  });

  it('tells what it detected, and reads the same when that is chosen', async () => {
    const content = `Extract\n\n${separatedBy(';').replace('0.5', '0,5')}`;
    const dataset = await openContent(content);
    expect(dataset.description).toBe('CSV, UTF-8, separated by semicolons, decimal commas');
    expect(dataset.reading).toMatchObject({ delimiter: ';', skip: 2, header: true, decimal: ',', trim: false });
    expect(await tableOf(await openContent(content, dataset.reading))).toEqual(await tableOf(dataset));
  });
});

describe('headers', () => {
  it('takes names from the project, with or without a header to replace', async () => {
    const columns = ['id', 'rate', 'city'];
    expect(await tableOf(await openContent(BODY, { columns }))).toEqual(TABLE);
    expect(await tableOf(await openContent(`a,b,c\n${BODY}`, { columns }))).toEqual(TABLE);
    expect((await refusalOf(BODY, { columns: ['id'] })).cause).toMatch(/1 names.*3 columns/);
  });

  it('does not lose a first row of numbers, and says so', async () => {
    const dataset = await openContent(BODY);
    expect(await tableOf(dataset)).toEqual([['column 1', 'column 2', 'column 3'], ...TABLE.slice(1)]);
    expect(dataset.warnings).toEqual([expect.stringContaining('"header"')]);
  });

  it.each([
    ['numbers from pandas', ',0,1\n0,5.5,6\n', ['', '0', '1']],
    ["R's row names", '"a"\t"b"\n"1"\t5.5\t6\n"2"\t1\t2\n', ['', 'a', 'b']],
    ['repeated names', 'a,a,__proto__\n1,2,3\n', ['a', 'a', '__proto__']],
    ['a title over two columns', 'Extract,\na,b\n1,2\n', ['a', 'b']],
    ['one column with decimal commas', 'a\n1,5\n2,25\n', ['a']],
    ['no rows', 'a,b', ['a', 'b']],
  ])('%s', async (_, content, names) => {
    expect((await tableOf(await openContent(content)))[0]).toEqual(names);
  });

  it('prefers semicolons to the decimal commas between them', async () => {
    expect(await numbersOf(await openContent('1,5;2,5\n3,5;4,5\n', { header: false }), 1)).toEqual([2.5, 4.5]);
  });
});

describe('quotes', () => {
  it('opens a cell only with its first character', async () => {
    const dataset = await openContent('n,t\n1,27" screen\n2,"a ""b""\r\nc"\n3,"Weird Al" Yankovic\n');
    expect(await textsOf(dataset, 1)).toEqual(['27" screen', 'a "b"\r\nc', '"Weird Al" Yankovic']);
  });

  it("reads Spark's backslashes, and leaves others alone", async () => {
    expect(await textsOf(await openContent('n,t\n1,"27\\", wide"\n2,"\\\\"\n'), 1)).toEqual(['27", wide', '\\']);
    expect(await textsOf(await openContent('n,t\n1,"C:\\"\n2,"D:\\"\n'), 1)).toEqual(['C:\\', 'D:\\']);
  });

  it.each([
    ['is never closed', 'n,t\n1,a\n2,"b\n3,c\n'],
    ['would swallow rows', 'n,t\n1,a\n2,"b\n3,c\n4,"d\n'],
  ])('refuses a quote that %s, and offers the switch', async (_, content) => {
    expect(await refusalOf(content)).toMatchObject({ place: 'line 3', need: { option: 'quoting' } });
    expect((await textsOf(await openContent(content, { quoting: 'none' }), 1)).slice(0, 3)).toEqual(['a', '"b', 'c']);
  });

  it('gives one code to a text however it is quoted', async () => {
    const [batch] = await batchesOf(await openContent('n,t\n1,a\n2,"a"\n3,""\n4,b\n5,\n6,a\n'));
    expect(batch!.cells(1).coded()).toEqual({ codes: Int32Array.of(0, 0, -1, 1, -1, 0), texts: ['a', 'b'] });
  });
});

describe('odd rows', () => {
  it('gives the line of a long row, counting titles, blank lines and quoted line ends, in any batch', async () => {
    const content = `Title\n\na,b\n1,"x\r\ny"\n${'1,2\r\n'.repeat(20_000)}1,2,3\n`;
    expect(await refusalOf(content)).toMatchObject({ place: 'line 20006', cause: expect.stringContaining('3 cells') });
  });

  it('does not take a header for a title when unquoted decimal commas widen every row', async () => {
    expect((await refusalOf('id,rate,n\n1,0,5,7\n2,1,5,8\n3,2,5,9\n')).place).toBe('line 2');
  });

  it('fills a short row with missing cells, and reports it once', async () => {
    const dataset = await openContent('a,b,c\n1,2,3\n4\n5,6,7\n');
    expect(await numbersOf(dataset, 2)).toEqual([3, NaN, 7]);
    expect(await textsOf(dataset, 1)).toEqual(['2', null, '6']);
    expect(dataset.warnings).toEqual([expect.stringContaining('line 3')]);
  });

  it.each([
    ['Total,0.5,\n', [expect.stringMatching(/totals.*line 4/)]],
    [',,\n', [expect.stringMatching(/empty cells.*line 4/)]],
    ['Total,1,a\nTotal,2,b\n', []],
  ])('keeps the last row %j, with a word if it is odd', async (rows, warnings) => {
    const dataset = await openContent(PLAIN + rows);
    expect((await tableOf(dataset)).length).toBeGreaterThan(TABLE.length);
    expect(dataset.warnings).toEqual(warnings);
  });

  it('refuses more columns than the limit', async () => {
    expect((await refusalOf(`${'a,'.repeat(100_000)}a\n`)).cause).toContain('limit is 100000');
  });
});

describe('what R and NumPy write', () => {
  it.each([
    [
      'write.table',
      '"n" "city"\n"1" NA "New York"\n"2" 5 "Bern"\n',
      [
        ['', 'n', 'city'],
        ['1', 'NA', 'New York'],
        ['2', '5', 'Bern'],
      ],
    ],
    [
      'savetxt',
      '1.5e+00 nan\n2.5e+00 3e+00\n',
      [
        ['column 1', 'column 2'],
        ['1.5e+00', 'nan'],
        ['2.5e+00', '3e+00'],
      ],
    ],
  ])('is separated by spaces: %s', async (_, content, table) => {
    expect(await tableOf(await openContent(content))).toEqual(table);
  });

  it.each(['full name\nAda King\nAlan Kay\n', 'net amount\n1 200\n39 070.21\n'])(
    'is not one column with spaces: %j',
    async (content) => {
      expect((await openContent(content)).columns).toHaveLength(1);
    },
  );

  it.each(['nan', '-inf'])('has no header just because the first row holds %s', async (cell) => {
    expect(await textsOf(await openContent(`1.5,${cell}\n2.5,3\n3.5,4\n`), 0)).toEqual(['1.5', '2.5', '3.5']);
  });

  it('raises a warning where NA is both a text and a missing value', async () => {
    const { warnings } = await openContent('"region","n"\n"NA",NA\nNA,2\n"EU",3\n');
    expect(warnings).toEqual([expect.stringMatching(/^In "region", NA stands both/)]);
  });
});
