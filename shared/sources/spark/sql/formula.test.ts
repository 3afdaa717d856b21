import { describe, expect, it } from 'vitest';
import { applyStages, columnValues, savedStage } from './testing/run-stages';
import type { Table } from './testing/run-stages';

const table: Table = {
  columns: [
    { name: 'net `pay` - 1', type: 'integer' },
    { name: 'job', type: 'string' },
  ],
  rows: [
    [10, "a' OR '1"],
    [null, 'b'],
  ],
};

function values(sql: string, parameters: Record<string, unknown>, output = 'out') {
  const saved = savedStage('com.example.Own', { inputCol: 'net `pay` - 1', outputCol: 'out', ...parameters });
  return columnValues(applyStages([saved], table, { stages: { Own: { sql } } }), output, table);
}

describe('the formula of a home-made stage', () => {
  it('takes a column by any name, and numbers as doubles', () => {
    expect(values('(${inputCol} -${mean}) / ${stdDev}', { mean: -0.5, stdDev: 9 })).toEqual([10.5 / 9, null]);
    expect(values('-${tiny} * ${inputCol}', { tiny: -1e-7 })).toEqual([1e-7 * 10, null]);
  });

  it('takes a text as a value, never as SQL', () => {
    expect(values('job = ${wanted}', { wanted: "a' OR '1" })).toEqual([1, 0]);
    expect(values('${text}', { text: '${inputCol}\\n' })).toEqual(['${inputCol}\\n', '${inputCol}\\n']);
  });

  it('takes lists, booleans, counts and the doubles that JSON lacks', () => {
    expect(values('job IN (${jobs}) AND ${on}', { jobs: ['b', 'c'], on: true })).toEqual([0, 1]);
    expect(values('ROUND(${inputCol} / 3, ${places})', { places: 1 })).toEqual([3.3, null]);
    expect(values('LEAST(${inputCol}, ${limit})', { limit: 'Inf' })).toEqual([10, Infinity]);
  });

  it('applies to each pair of a stage with several columns', () => {
    const columns = { inputCols: ['net `pay` - 1', 'job'], outputCols: ['a', 'b'] };
    expect(values('${inputCol} IS NULL', columns, 'a')).toEqual([0, 1]);
    expect(values('${inputCol} IS NULL', columns, 'b')).toEqual([0, 0]);
  });

  it.each([
    ['${men}', /no such parameter.*"inputCol"/],
    ['${constructor}', /no such parameter/],
    ["job = '${inputCol}'", /in quotes/],
    ['${table}', /not a number, a text/],
    ['${inputCol} 2', /end of the formula/],
    ['', /expects a value/],
  ])('refuses %s', (sql, cause) => {
    expect(() => values(sql, { table: { a: 1 } })).toThrow(cause);
  });
});
