import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { numbersOf, openContent, refusalOf } from '../testing/reading';
import { POINT } from '../text/ascii';
import { readNumber } from './parse-bytes';
import { parseNumber } from './parse-text';

function fromBytes(text: string): number {
  const out = new Float64Array(1);
  return readNumber(Buffer.from(`${text}\n`), 0, POINT, out, 0) === text.length ? out[0]! : NaN;
}

describe('numbers from bytes', () => {
  const agrees = (text: string): boolean => Object.is(fromBytes(text), Number(text));
  const run = { seed: 1, numRuns: 20_000 };
  const digits = (maxLength: number) => fc.string({ unit: fc.constantFrom(...'0123456789'), maxLength, size: 'max' });

  it('equal Number() on any digits', () => {
    const exponent = fc.oneof(
      fc.constant(''),
      fc.integer({ min: -340, max: 320 }).map((power) => `E${power}`),
    );
    const parts = fc.tuple(fc.constantFrom('', '-', '+'), digits(12), digits(14), exponent);
    const texts = parts.map(([sign, whole, fraction, power]) => `${sign}${whole}.${fraction}${power}`);
    fc.assert(fc.property(texts, agrees), run);
  });

  it('equal Number() on printed doubles', () => {
    const ratio = fc.tuple(fc.noBias(fc.integer()), fc.noBias(fc.integer({ min: 1 }))).map(([a, b]) => a / b);
    const doubles = fc.oneof(ratio, fc.double({ noNaN: true, noDefaultInfinity: true }));
    const printed = (x: number, precision: number): boolean => agrees(String(x)) && agrees(x.toPrecision(precision));
    fc.assert(fc.property(doubles, fc.integer({ min: 14, max: 21 }), printed), run);
  });

  it('round ties to even', () => {
    const wholes = fc.noBias(fc.bigInt({ min: 2n ** 51n, max: 2n ** 54n }));
    const tails = fc.constantFrom('', '.0', '.5', '.25', '.75', '.501', '.499');
    fc.assert(
      fc.property(wholes, tails, (whole, tail) => agrees(`${whole}${tail}`)),
      run,
    );
  });

  it.each(['', '-', '.', 'e5', '1e', '1e+', '1.2.3', '0x10', '--1', 'Infinity'])('reject %j', (text) => {
    expect([fromBytes(text), parseNumber(text, '.')]).toEqual([NaN, NaN]);
  });
});

describe('styles', () => {
  const column = (cells: string[]): string => `id;x\n${cells.map((cell) => `1;${cell}\n`).join('')}`;
  const many = (cell: string): string[] => new Array<string>(9000).fill(cell);

  it.each([
    [
      ['1,549', '39,070.21', '+1.23E+03'],
      [1549, 39070.21, 1230],
    ],
    [
      ['1,549', '0,369'],
      [1.549, 0.369],
    ],
    [
      ['146.102', '2.359.599'],
      [146102, 2359599],
    ],
    [
      ['39\u00a0070,21', '1\u202f000', '−2'],
      [39070.21, 1000, -2],
    ],
    [
      ["1'234.5", '1,23,456', ' 7 '],
      [1234.5, 123456, 7],
    ],
    [
      ['TRUE', 'false', '12 EUR', '#REF!', '(402.18)'],
      [1, 0, NaN, NaN, NaN],
    ],
    [
      ['0.5', '0.25', '1,5'],
      [0.5, 0.25, NaN],
    ],
  ])('reads %j', async (cells, numbers) => {
    const dataset = await openContent(column(cells));
    expect(await numbersOf(dataset, 1)).toEqual(numbers);
    expect(dataset.columns[1]!.doubt).toBeUndefined();
  });

  it('lets each column have its own', async () => {
    const dataset = await openContent('a,b\n"0,5",0.5\n"1,549",1.549\n');
    expect([await numbersOf(dataset, 0), await numbersOf(dataset, 1)]).toEqual([
      [0.5, 1.549],
      [0.5, 1.549],
    ]);
  });

  it('follows the other columns where a column does not tell, and says so', async () => {
    const dataset = await openContent('a;b\n0,5;146.102\n');
    expect(await numbersOf(dataset, 1)).toEqual([146102]);
    expect(dataset.columns[1]!.doubt).toContain('is read as 146102');
  });

  it('has no doubt about three decimals in a plain CSV', async () => {
    expect((await openContent('a,b\n1,1.549\n')).columns[1]!.doubt).toBeUndefined();
  });

  it.each([
    ['nothing tells', ['1,549', '2,000'], 2],
    ['it is settled late', [...many('1.549'), '0,5'], 9002],
    ['it shows late, after whole numbers', [...many('7'), '0,5'], 9002],
    ['it is contradicted', ['0.5', ...many('1.549'), '0,5'], 9003],
  ])('stops with the switch where %s', async (_, cells, line) => {
    const problem = await refusalOf(column(cells));
    expect(problem).toMatchObject({ place: `line ${line}, column "x"`, need: { kind: 'reading', option: 'decimal' } });
  });

  it('does as it is told', async () => {
    const content = column(['1,549', '0.5']);
    expect(await numbersOf(await openContent(content, { decimal: ',' }), 1)).toEqual([1.549, NaN]);
    expect(await numbersOf(await openContent(content, { decimal: '.' }), 1)).toEqual([1549, 0.5]);
  });
});
