// Each form here was found necessary by scoring documents with JPMML-Evaluator 1.7.7 and PMML4S 1.5.8.
import { expect, test } from 'vitest';
import { add, call, coalesce, indicator, lookup } from '../../plan/compose';
import type { Expr } from '../../plan/expression';
import { stumpOn } from '../../plan/testing/stump';
import { doubleAbove } from '../../plan/thresholds';
import type { FieldOptions } from '../../project/field-options';
import type { PmmlOptions } from '../../project/pmml-options';
import { PlanBuilder } from '../../sources/builder/plan-builder';
import { writePmml } from './write-pmml';

function written(options: FieldOptions, make: (x: Expr) => Expr = (x) => x, pmml: PmmlOptions = {}): string {
  const plan = new PlanBuilder({ fields: { x: options } });
  const { value } = plan.input('x', { kind: 'continuous', type: 'double' });
  return [...writePmml(plan.finish({ kind: 'numbers', values: [make(value)] }).plan, pmml)]
    .join('')
    .replace(/\n\t*/g, '');
}

const isText = (text: string) => (x: Expr) => indicator(call('equal', x, text));

test('no function is given a missing argument', () => {
  expect(written({}, (x) => call('exp', x))).toContain(
    '<Apply function="if"><Apply function="isNotMissing"><FieldRef field="x"/></Apply><Apply function="exp">',
  );
  expect(written({ missing: { treat: 'asValue', value: 0 } }, (x) => call('exp', x))).not.toContain('isNotMissing');
});

test('an integer that may be moved to a bound is looked up as a double', () => {
  const clipped: FieldOptions = { type: 'integer', outliers: { treat: 'asExtremeValues', high: 2 } };
  expect(written(clipped, (x) => lookup(x, [[2, 0.5]]))).toContain('<FieldColumnPair field="double(x)"');
});

test('a Constant with markup characters is one CDATA section, and an empty one is computed', () => {
  expect(written({ type: 'string' }, isText('R&D;<x>'))).toContain(
    '<Constant dataType="string"><![CDATA[R&D;<x>]]></Constant>',
  );
  expect(written({ type: 'string' }, isText('a]]>b'))).toContain(
    '<![CDATA[a]]]]></Constant><Constant dataType="string"><![CDATA[>b]]>',
  );
  expect(written({ type: 'string' }, isText('a[1]b[2]'))).toContain('<![CDATA[a[1]b[2]]]>');
  expect(written({ type: 'string' }, isText(''))).not.toMatch(/<Constant[^>]*(\/>|><\/Constant>)/);
});

test('a carriage return stays out of CDATA, where it would become a line feed', () => {
  const xml = written({ type: 'string' }, isText('a\r\nb'));
  expect(xml).toContain('<Constant dataType="string">&#13;</Constant>');
  expect(xml).not.toContain('\r');
});

test('a level that looks like an entity is escaped, and a control character is refused', () => {
  expect(written({ type: 'string', levels: ['a&amp;b', 'two\nlines'] }, isText('a'))).toContain(
    '<Value value="a&amp;amp;b"/><Value value="two&#10;lines"/>',
  );
  expect(() => written({ type: 'string', levels: ['a\x01'] }, isText('a'))).toThrow(/U\+0001/);
});

test('an integer field has bounds within 32 bits, and is widened before arithmetic', () => {
  const xml = written({ type: 'integer', range: [null, 3e9] }, (x) => call('/', x, x));
  expect(xml).toContain('leftMargin="-2147483647" rightMargin="2147483647"');
  expect(xml).toContain('<Apply function="/"><FieldRef field="double(x)"/>');
});

test('an integer field that lists a number beyond 32 bits is declared double', () => {
  const typeOf = (options: FieldOptions) =>
    /name="x" optype="\w+" dataType="(\w+)"/.exec(written({ type: 'integer', ...options }))![1];
  expect(typeOf({ levels: [1, 2 ** 31 - 1] })).toBe('integer');
  expect(typeOf({ levels: [1, 2 ** 31] })).toBe('double');
  expect(typeOf({ missing: { treat: 'asValue', value: -3e9 } })).toBe('double');
});

test('a float field takes in the doubles that round to its bounds and its levels', () => {
  const low = Number(/leftMargin="(.*?)"/.exec(written({ type: 'float', range: [0.1, null] }))![1]);
  expect([low < 0.1, Math.fround(low)]).toEqual([true, Math.fround(0.1)]);
  expect(written({ type: 'float', levels: [0.1] })).toContain('<Value value="0.1"/>');
});

test('a boolean field lists no text as missing', () => {
  expect(written({ type: 'boolean' }, indicator)).not.toContain('property="missing"');
});

test('an if that may pass on an invalid value says so', () => {
  expect(written({ range: [0, 1], invalid: { treat: 'asIs' } }, (x) => coalesce(x, 0))).toContain(
    'function="if" invalidValueTreatment="asIs"',
  );
});

test.each<[string, FieldOptions]>([
  ['outlier', { outliers: { treat: 'asMissingValues', low: 0 } }],
  ['invalid value', { range: [0, null], invalid: { treat: 'asMissing' } }],
])('an %s made missing is rejected by the model, not by its MiningField', (_, options) => {
  const xml = written({ ...options, missing: { treat: 'returnInvalid' } });
  expect(xml).toContain('missingValueTreatment="asIs"');
  expect(xml).toContain('<NumericPredictor name="zeroUnlessRejected"');
});

test('an older version respells what it can, and refuses the rest by name', () => {
  expect(written({}, (x) => call('tanh', x), { version: '4.3' })).not.toContain('function="tanh"');
  expect(() => written({}, (x) => call('sin', x), { version: '4.3' })).toThrow(/function sin.*Save it as PMML 4\.4/);
  expect(() => written({ invalid: { treat: 'asValue', value: 1 } }, undefined, { version: '4.2' })).toThrow(
    /"x".*asValue.*4\.2/,
  );
});

function writtenWithTree(options: FieldOptions, make: (x: Expr) => Expr = (x) => x): string {
  const plan = new PlanBuilder({ fields: { x: options } });
  const { value } = plan.input('x', { kind: 'continuous', type: 'double' });
  const [sum] = plan.forest(stumpOn(value, 0));
  return [...writePmml(plan.finish({ kind: 'numbers', values: [add(sum!, make(value))] }).plan)].join('');
}

test.each<FieldOptions>([
  { missing: { values: [-999], treat: 'asValue', value: -999 } },
  { missing: { values: [-999] }, range: [0, 9], invalid: { treat: 'asValue', value: -999 } },
  { missing: { values: [0] }, outliers: { treat: 'asExtremeValues', low: 0 } },
])('nested models read a copy of a field whose replacement is one of its missing values (%#)', (options) => {
  const xml = writtenWithTree(options);
  expect(xml.match(/<MiningField name="x"/g)).toHaveLength(1);
  expect(xml).toContain('<SimplePredicate field="treated(x)"');
});

test('a segment takes no derived text from outside', () => {
  const xml = writtenWithTree({}, (x) => indicator(call('equal', lookup(x, [[1, 'one']]), 'one')));
  expect(xml).toMatch(/<DerivedField name="lookup"[^>]*dataType="string"/);
  expect(xml).not.toContain('<MiningField name="lookup"');
});

test('a replacement out of range may pass through an `if`', () => {
  const options: FieldOptions = { range: [0, 9], invalid: { treat: 'asValue', value: -1 } };
  expect(writtenWithTree(options, (x) => coalesce(x, 0))).toContain(
    '<Apply function="if" invalidValueTreatment="asIs">',
  );
  expect(writtenWithTree(options)).not.toContain('treated(x)');
});

test.each([
  [48.5, 48.49999809265136, '48.49999809265136'],
  [16777218, 16777217, '16777217'],
  [1 + 2 ** -23, 1 + 2 ** -24, '1.000000059604644775390625'],
])('a float input splits at %d alike, whether or not an engine rounds it', (threshold, lastLeft, text) => {
  const plan = new PlanBuilder();
  const { value } = plan.input('x', { kind: 'continuous', type: 'double' });
  const values = plan.forest(stumpOn(value, threshold));
  const xml = [...writePmml(plan.finish({ kind: 'numbers', values }).plan, { floatInputs: true })].join('');
  expect([Math.fround(lastLeft) < threshold, Math.fround(doubleAbove(lastLeft))]).toEqual([true, threshold]);
  expect(xml).toContain(`field="x" operator="lessOrEqual" value="${text}"`);
  expect(Number(text)).toBe(lastLeft);
});
