import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { constant } from '../../../plan/compose';
import { scalarColumn } from '../frame/column';
import type { Frame } from '../frame/frame';
import { readStage } from '../read-stage';
import { SQL_FUNCTIONS } from './operations';
import { applyStages, columnValues, savedStage } from './testing/run-stages';
import type { Table } from './testing/run-stages';

const table: Table = {
  columns: [
    { name: 'age', type: 'integer' },
    { name: 'pay', type: 'double' },
    { name: 'job', type: 'string' },
  ],
  rows: [
    [30, 1.5, 'cook'],
    [0, 4, 'nurse'],
    [null, 2, null],
  ],
};

const sql = (statement: string, version?: string) => savedStage('SQLTransformer', { statement }, version);
const values = (name: string, ...statements: string[]) =>
  columnValues(
    applyStages(
      statements.map((statement) => sql(statement)),
      table,
    ),
    name,
    table,
  );
const fieldTypes = (frame: Frame) =>
  frame.scope.plan.finish({ kind: 'numbers', values: [] }).fields.map(({ field }) => `${field.name}: ${field.type}`);

describe('SQLTransformer', () => {
  it('reads every item from the input, so that names can be swapped', () => {
    expect(values('AGE', 'select age pay, t.pay AS `age` -- swap\nfrom __THIS__ AS t;')).toEqual([1.5, 4, 2]);
  });

  it('spells fields as the dataset does', () => {
    const frame = applyStages([sql('SELECT JOB, PAY + 1 AS a FROM __THIS__')], table);
    for (const name of ['JOB', 'a']) frame.scalar(name);
    expect(fieldTypes(frame)).toEqual(['job: string', 'pay: double']);
  });

  it('drops the columns that it does not list', () => {
    expect(() => values('job', 'SELECT age FROM __THIS__')).toThrow(/drops the column "job"/);
  });

  it('lets an item read an earlier alias', () => {
    expect(values('b', 'SELECT __THIS__.*, pay * 2 AS a, a + 1 AS b FROM __THIS__')).toEqual([4, 9, 5]);
  });

  it('keeps a decimal a decimal for the next statement', () => {
    const statements = ['SELECT age * 0.1 AS a FROM __THIS__', 'SELECT a / 7 AS b FROM __THIS__'];
    expect(values('b', ...statements)).toEqual([0.428571, 0, null]);
  });

  it('names an item without an alias as Spark does', () => {
    expect(values('(IF((age = 0), 0, 1))', 'SELECT IF(age == 0, 0, 1) FROM __THIS__')).toEqual([1, 0, 1]);
  });

  it('rejects the rows for which WHERE is false or null', () => {
    const dropped = expect.stringMatching(/^age is (0|missing): the WHERE clause/);
    expect(values('pay', 'SELECT * FROM __THIS__ WHERE age > 0')).toEqual([1.5, dropped, dropped]);
  });

  it('blames the fields of the division that fails in Spark 4', () => {
    const frame = applyStages([sql('SELECT LENGTH(job) + 1 / age AS a FROM __THIS__', '4.0.1')], table);
    expect(columnValues(frame, 'a', table)[1]).toBe('age is 0: Spark fails on dividing by zero.');
  });

  it('rejects a row in which an INT overflows', () => {
    expect(values('a', 'SELECT INT(age) * 100000000 AS a FROM __THIS__')[0]).toMatch(/too large/);
  });

  it.each(['1e5', '1234567890123456', 'NaN', '2d'])('rejects a row rather than misread %s in a text', (text) => {
    const statement = `SELECT DOUBLE(IF(age > 0, '${text}', job)) AS a FROM __THIS__`;
    expect(values('a', statement)).toEqual([expect.stringMatching(/plain numbers of up to 15 digits/), null, null]);
  });

  it('keeps a column an integer only where that changes the result', () => {
    const [plain, exact] = ['age / 3', 'age / 3.0'].map((item) => {
      const frame = applyStages([sql(`SELECT ${item} AS a FROM __THIS__`)], table);
      frame.scalar('a');
      return fieldTypes(frame);
    });
    expect([plain, exact]).toEqual([['age: double'], ['age: integer']]);
  });

  it('infers types from the SQL where there is no dataset', () => {
    const frame = applyStages([sql("SELECT IF(member AND job = 'cook', pay, 0) AS a FROM __THIS__")], {});
    frame.scalar('a');
    expect(fieldTypes(frame)).toEqual(['member: boolean', 'job: string', 'pay: double']);
  });

  it('does not mind an unsupported item that nothing reads', () => {
    expect(values('pay', 'SELECT *, MD5(job) AS a, vector_to_array(p)[1] AS b FROM __THIS__')).toEqual([1.5, 4, 2]);
  });

  it('refuses to overwrite the prediction', () => {
    const before = applyStages([], table).with('prediction', () => scalarColumn(constant(1), []));
    const outcome = { read: () => 0, result: () => ({ kind: 'numbers' as const, values: [] }) };
    const frame = before.withOutcome({ ...outcome, prediction: before.definition('prediction') });
    const resultOf = (item: string) =>
      readStage(sql(`SELECT ${item} FROM __THIS__`))
        .apply(frame)
        .outcome!.result(Array.from);
    expect(resultOf('prediction').kind).toBe('numbers');
    expect(() => resultOf('EXP(prediction) AS prediction')).toThrow(/a new value for the prediction/);
  });

  it.each([
    ['SELECT DISTINCT age AS a FROM __THIS__', /DISTINCT/],
    ['SELECT age AS a FROM __THIS__ x LEFT JOIN other y', /JOIN/],
    ['SELECT age AS a FROM __THIS__ GROUP BY age', /GROUP BY/],
    ['SELECT age AS a FROM __THIS__ WHERE age > 0 LIMIT 5', /LIMIT/],
    ['SELECT age AS a FROM people', /the table people/],
    ['SELECT (SELECT 1) AS a FROM __THIS__', /subquery/],
    ['SELECT age AS a, EXPLODE(jobs) FROM __THIS__', /EXPLODE/],
    ['SELECT LAG(age) OVER (ORDER BY pay) AS a FROM __THIS__', /LAG OVER/],
    ['SELECT RAND() AS a FROM __THIS__', /"RAND"/],
    ['SELECT CURRENT_DATE AS a FROM __THIS__', /CURRENT_DATE/],
    ['SELECT CAST(job AS DATE) AS a FROM __THIS__', /cast to DATE/],
    ['SELECT CAST(pay AS STRING) AS a FROM __THIS__', /DOUBLE as text/],
    ["SELECT pay = 'high' AS a FROM __THIS__", /"high" as a number/],
    ["SELECT job < 'd' AS a FROM __THIS__", /order of texts/],
    ['SELECT SUBSTR(job, age) AS a FROM __THIS__', /position that is not a fixed number/],
    ["SELECT 'it''s' AS a FROM __THIS__", /doubled quote/],
    ['SELECT age + FROM __THIS__', /at "FROM __THIS__": it expects a value/],
    [`SELECT ${'('.repeat(1e5)} FROM __THIS__`, /nests more than/],
    [`SELECT age${' + 1'.repeat(1e4)} AS a FROM __THIS__`, /nests more than/],
  ])('refuses by name, with the stage (%#)', (statement, cause) => {
    expect(() => values('a', statement)).toThrow(cause);
    expect(() => values('a', statement)).toThrow(/^stage SQLTransformer/);
  });

  it('translates the deepest expressions that it accepts', () => {
    const nested = `${'COALESCE(1 / '.repeat(80)}pay${', 1)'.repeat(80)}`;
    const branches = Array.from({ length: 240 }, (_, at) => `WHEN age = ${at} THEN ${at} / pay`).join(' ');
    const statement = `SELECT ${nested} AS a, CASE ${branches} END AS b, pay${' + pay'.repeat(245)} AS c FROM __THIS__`;
    const frame = applyStages([sql(statement, '4.0.1')], table);
    expect(['a', 'b', 'c'].map((name) => columnValues(frame, name, table)[0])).toEqual([1.5, 20, 369]);
  });

  it('has just the functions that the manual lists', () => {
    const manual = readFileSync('docs/sql.md', 'utf8');
    for (const [family, functions] of Object.entries(SQL_FUNCTIONS)) {
      const row = new RegExp(`^\\| ${family} +\\|(.*)\\|$`, 'm').exec(manual)?.[1];
      expect(row?.match(/\w+/g)).toEqual(Object.keys(functions).map((name) => name.toUpperCase()));
    }
  });
});
