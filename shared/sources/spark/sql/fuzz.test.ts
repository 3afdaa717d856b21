import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../problem';
import { fuzzing } from '../../../testing/fuzzing';
import { OPERATIONS } from './operations';
import { applyStages, columnValues, savedStage } from './testing/run-stages';
import type { Table } from './testing/run-stages';

const table: Table = {
  columns: [
    { name: 'i', type: 'integer' },
    { name: 'x', type: 'double' },
    { name: 's', type: 'string' },
    { name: 'b', type: 'boolean' },
  ],
  rows: [
    [1, -2.5, 'a', true],
    [null, null, null, null],
  ],
};

const LEAVES = [
  'i',
  'x',
  's',
  'b',
  'NULL',
  'TRUE',
  '0',
  '-2',
  '0.5',
  '1e400',
  '2F',
  "'a('",
  "'1'",
  "''",
  "DOUBLE('NaN')",
];
const INFIX = ['+', '-', '*', '/', '%', 'DIV', '=', '<', '<=>', 'AND', 'OR', '||', 'LIKE', 'RLIKE', 'BETWEEN 0 AND'];
const TYPES = ['INT', 'BIGINT', 'FLOAT', 'STRING', 'BOOLEAN', 'DECIMAL(5, 2)'];
const NOISE = [
  ...'(),.*`\'"\\[];$',
  ...'CASE WHEN THEN ELSE END IS NOT IN AS FROM __THIS__ CAST /* */ -- ::'.split(' '),
];
const FUNCTIONS = [...OPERATIONS].filter(([name]) => /^\w+$/.test(name));

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const part = tie('expression');
  const application = fc.constantFrom(...FUNCTIONS).chain(([name, { arity }]) => {
    const args = fc.array(part, { minLength: arity[0], maxLength: Math.min(arity[1], 3) });
    return args.map((list) => `${name}(${list.join(', ')})`);
  });
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LEAVES),
      application,
      fc.tuple(part, fc.constantFrom(...INFIX), part).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(part, fc.constantFrom(...TYPES)).map((parts) => `CAST(${parts.join(' AS ')})`),
      fc.tuple(part, part, part).map(([a, b, c]) => `CASE ${a} WHEN ${b} THEN ${c} ELSE ${a} END`),
    ),
  };
});

/** How many of the expressions could be scored. Any fault but an InputError fails the test. */
function countScored(expressions: fc.Arbitrary<string>, numRuns: number): number {
  let scored = 0;
  const property = fc.property(expressions, fc.constantFrom('2.0.0', '3.5.6', '4.0.1'), (text, version) => {
    try {
      const saved = savedStage('SQLTransformer', { statement: `SELECT ${text} AS a FROM __THIS__` }, version);
      columnValues(applyStages([saved], table), 'a', table);
      scored++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, fuzzing(5, numRuns));
  return scored;
}

describe('any SQL gives a result or an InputError', () => {
  it('when it is well formed, whatever its types', () => {
    expect(countScored(expression, 2000)).toBeGreaterThan(400);
  });

  it('when it is a jumble of tokens', () => {
    const tokens = fc.array(fc.constantFrom(...LEAVES, ...INFIX, ...TYPES, ...NOISE), { maxLength: 8 });
    expect(
      countScored(
        tokens.map((list) => list.join(' ')),
        3000,
      ),
    ).toBeGreaterThan(20);
  });
});
