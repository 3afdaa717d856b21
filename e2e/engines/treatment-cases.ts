// Every combination of treatments, on a model whose prediction tells the value that it was given. A tree makes the
// models nested, and half of the rows do not read the value, since an engine may put off a treatment until then.
import { add, coalesce, lookup, multiply, when } from '../../shared/plan/compose';
import type { InputField, Plan } from '../../shared/plan/plan';
import { valueTypeOf } from '../../shared/plan/plan';
import type { RandomCase } from '../../shared/plan/testing/random-plan';
import { stumpOn } from '../../shared/plan/testing/stump';

type Shape = Pick<InputField, 'kind' | 'type' | 'levels' | 'range'>;

const SHAPES: Record<string, Shape> = {
  'a double with a range': { kind: 'continuous', type: 'double', range: [0, 10] },
  'a float with a range': { kind: 'continuous', type: 'float', range: [0, 10] },
  'an integer with a range': { kind: 'continuous', type: 'integer', range: [0, 10] },
  'an integer with levels': { kind: 'categorical', type: 'integer', levels: [0, 2, 5, 9] },
  'text with levels': { kind: 'categorical', type: 'string', levels: ['0', '2', '5', '9'] },
};

const CELLS = [null, 'NA', '-7', '-1', '0', '2', '5', '9', '10', '11'];

/** Replacements that the field itself calls missing, and invalid. */
const UNWELCOME = [-7, 11];

const ROWS = new Map([
  ['x', [...CELLS, ...CELLS]],
  ['reads', ['true', 'false'].flatMap((truth) => CELLS.map(() => truth))],
]);

const READS: InputField = {
  name: 'reads',
  kind: 'categorical',
  type: 'boolean',
  markers: [],
  sentinels: [],
  invalid: { treat: 'returnInvalid' },
  outliers: { treat: 'asIs' },
  missing: { treat: 'asValue', value: true },
};

function fieldsOf(shape: Shape): InputField[] {
  const typed = (number: number) => (shape.type === 'string' ? String(number) : number);
  const invalids: InputField['invalid'][] = [
    { treat: 'returnInvalid' },
    { treat: 'asIs' },
    { treat: 'asMissing' },
    ...[9, ...UNWELCOME].map((value) => ({ treat: 'asValue', value: typed(value) }) as const),
  ];
  const outliersOfNumbers: InputField['outliers'][] = [
    { treat: 'asExtremeValues', bounds: [2, 8] },
    { treat: 'asMissingValues', bounds: [2, 8] },
  ];
  const allOutliers: InputField['outliers'][] = [{ treat: 'asIs' }, ...(shape.range ? outliersOfNumbers : [])];
  const missings: InputField['missing'][] = [
    { treat: 'asIs' },
    ...[0, ...UNWELCOME].map((value) => ({ treat: 'asValue', value: typed(value) }) as const),
    { treat: 'returnInvalid' },
  ];
  const common = { ...shape, name: 'x', markers: ['NA'], sentinels: [typed(-7)] };
  return invalids.flatMap((invalid) =>
    allOutliers.flatMap((outliers) => missings.map((missing) => ({ ...common, invalid, outliers, missing }))),
  );
}

function planOf(field: InputField): Plan {
  const x = { op: 'input', type: valueTypeOf(field.type), name: field.name } as const;
  const numbers = CELLS.slice(2).map((text): [string, number] => [text!, Number(text)]);
  const number = field.type === 'string' ? lookup(x, numbers) : x;
  const reads = { op: 'input', type: 'boolean', name: READS.name } as const;
  const sum = add(
    multiply(1000, { op: 'derived', type: 'number', name: 'sum' }),
    when(reads, coalesce(number, -100), 100),
  );
  return {
    inputs: [field, READS],
    steps: [{ kind: 'forest', ...stumpOn(when(reads, number, 0), 0) }],
    rejections: [],
    result: { kind: 'numbers', values: [sum] },
  };
}

export const TREATMENT_CASES = Object.entries(SHAPES).flatMap(([title, shape]) =>
  fieldsOf(shape).map((field): [string, RandomCase] => [
    `${title}: ${[field.invalid, field.outliers, field.missing].map((part) => Object.values(part).join(' ')).join(', ')}`,
    { plan: planOf(field), rows: ROWS, length: 2 * CELLS.length },
  ]),
);
