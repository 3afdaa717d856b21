import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MOST_NUMBER_BYTES, printNumber } from './print-bytes';

const bytes = Buffer.alloc(MOST_NUMBER_BYTES);
const printed = (value: number): string => bytes.toString('latin1', 0, printNumber(value, bytes, 0));

it('prints any double as String() does', () => {
  const whole = fc.noBias(fc.integer());
  const ratio = fc.tuple(whole, whole, fc.integer({ min: -8, max: 16 })).map(([a, b, power]) => (a / b) * 10 ** power);
  const short = fc.tuple(whole, fc.nat(15)).map(([digits, scale]) => digits / 10 ** scale);
  const values = fc.oneof(fc.double(), ratio, ratio.map(Math.fround), short);
  const property = fc.property(values, (value) => printed(value) === String(value));
  fc.assert(property, { seed: 1, numRuns: 30_000 });
});

it('prints the neighbours of powers of two and ten as String() does', () => {
  const powers = Array.from({ length: 80 }, (_, at) => [2 ** (at - 25), Number(`1e${at - 40}`)]).flat();
  const values = powers.flatMap((power) => [-2, -1, 0, 2, 4].map((steps) => power * (1 + steps * 2 ** -53)));
  expect(values.map(printed)).toEqual(values.map(String));
});
