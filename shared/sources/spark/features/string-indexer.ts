import * as z from 'zod';
import type { DataColumn } from '../../../dataset/dataset';
import { lookup } from '../../../plan/compose';
import type { Scalar } from '../../../plan/expression';
import type { FieldType } from '../../../plan/plan';
import { asType } from '../../../plan/values';
import { quote } from '../../../problem';
import { scalarColumn, subjectOf } from '../frame/column';
import type { ScalarColumn } from '../frame/column';
import type { Frame } from '../frame/frame';
import type { Usage } from '../frame/inputs';
import { listOf } from '../saved/linalg';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';
import { readInvalidRule, skippingTogether } from './handle-invalid';
import type { InvalidRule } from './handle-invalid';

/** Spark's name for the extra category of `keep`. */
export const UNKNOWN = '__unknown';

const labelList = listOf(z.string());
const savedLabels = z.union([
  z.object({ labelsArray: z.array(labelList) }).transform((row) => row.labelsArray),
  z.object({ labels: z.array(z.string()) }).transform((row) => [row.labels]),
]);

const JAVA_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const JAVA_DOUBLE = /^-?(?:(?:0|[1-9]\d{0,6})\.(?:0|\d*[1-9])|[1-9]\.\d+E-?\d+)$/;

/** Spark casts numbers to text before it indexes them, so the labels' spelling tells the type. */
function typeOfLabels(labels: readonly string[], column: DataColumn | undefined): FieldType {
  const seen = column?.type;
  if (seen === 'string' || labels.length === 0) return 'string';
  if (labels.every((label) => JAVA_INTEGER.test(label)))
    return seen === 'double' || seen === 'float' ? seen : 'integer';
  if (labels.every((label) => JAVA_DOUBLE.test(label))) return seen === 'float' ? 'float' : 'double';
  // A decimal's labels, such as 0.10 and 0E-18, would pass for text if the data did not say what they are.
  const numbers = new Set(labels.flatMap((label) => asType(label, 'double') ?? []));
  return column?.digits?.scale && numbers.size === labels.length ? 'double' : 'string';
}

function usageOf(frame: Frame, input: string, labels: string[], rule: InvalidRule, later: Usage): Usage {
  const { origin = input } = frame.definition(input);
  const kept = later.restoresMissing
    ? (later.explains?.missing ?? 'becomes NaN')
    : "goes to the indexer's extra category";
  const fate = rule.keeps ? kept : rule.explains;
  return {
    kind: 'categorical',
    type: typeOfLabels(labels, frame.inputs.dataColumn(origin)),
    levels: labels.filter(Boolean),
    invalid: { treat: rule.keeps ? 'asIs' : 'returnInvalid' },
    explains: {
      missing: labels.includes('') ? 'counts as the empty level, which the indexer knows' : fate,
      invalid: fate,
    },
  };
}

/** Numbers are matched by value, so that the label "1" finds 1 in a column of any numeric type. */
function codesOf(frame: Frame, input: string, labels: string[], type: FieldType): [Scalar, Scalar][] {
  const codes = new Map<Scalar, number>();
  labels.forEach((label, code) => {
    const key = asType(label, type === 'integer' ? 'double' : type);
    if (key === undefined || codes.has(key)) {
      const fault = key === undefined ? `is not of the type ${type}` : `is the same ${type} as another`;
      frame.refuse(
        `Its label ${quote(label)} for the column ${quote(input)} ${fault}.`,
        'Give that field the type string.',
      );
    }
    codes.set(key, code);
  });
  return [...codes];
}

function index(frame: Frame, input: string, labels: string[], rule: InvalidRule, usage: Usage): ScalarColumn {
  const column = frame.scalar(input, usageOf(frame, input, labels, rule, usage));
  const codes = codesOf(frame, input, labels, column.type);
  const extra = labels.length;
  // An empty cell arrives as a missing value, though training may have seen it as a level.
  const empty = column.value.op === 'input' && labels.includes('') ? labels.indexOf('') : null;
  const known = lookup(column.value, codes, { ifMissing: empty });
  const value = frame.scope.derive(
    `index(${subjectOf(input, column)})`,
    rule.keeps ? lookup(column.value, codes, { otherwise: extra, ifMissing: empty ?? extra }) : known,
  );
  const result = scalarColumn(value, column.fields, {
    levels: rule.keeps ? [...labels, UNKNOWN] : labels,
    indexed: { source: column.value, known, keeps: rule.keeps },
  });
  frame.scope.rejectMissing(result, rule.reason('a missing or unseen value'));
  return result;
}

export const stringIndexerModel: StageReader = (saved) => {
  const pairs = saved.columnPairs();
  const labels = saved.perColumn(saved.row(savedLabels), 'lists of labels');
  const rule = readInvalidRule(saved);
  const stage = columnwise(
    pairs,
    (frame, pair, usage) => index(frame, pair.input, labels[pair.index]!, rule, usage),
    ({ origin }, at) => ({ origin, labels: rule.keeps ? [...labels[at]!, UNKNOWN] : labels[at] }),
  );
  const outputs = pairs.map(({ output }) => output);
  return { apply: (frame) => skippingTogether(stage.apply(frame), outputs, rule) };
};
