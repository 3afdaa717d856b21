import { isConstant, sum, when } from '../../../plan/compose';
import { quote } from '../../../problem';
import type { AssembledColumn } from '../../built-model';
import { ALWAYS, fieldsOf, isNull, subjectOf } from '../frame/column';
import type { ScalarColumn } from '../frame/column';
import type { Frame } from '../frame/frame';
import type { Usage } from '../frame/inputs';
import { countNonZeros, vectorColumn } from '../frame/vector';
import type { NonZeros, SlotAttribute, VectorColumn } from '../frame/vector';
import type { StageReader } from '../stage';
import { readInvalidRule } from './handle-invalid';
import type { InvalidRule } from './handle-invalid';

/** Before Spark 2.4 the assembler had no handleInvalid: it failed on null and passed NaN. */
type AssemblyRule = InvalidRule & { passesNaN?: boolean };

type Part = Pick<VectorColumn, 'size' | 'slot' | 'attribute' | 'nonZeros' | 'gaps' | 'fields'>;

/** A single value as a slot. A code goes by the name of the field that it stands for. */
export function scalarAttribute(name: string, { fields, levels, indexed }: ScalarColumn): SlotAttribute {
  return { label: subjectOf(name, { fields }), name, fields, levels, indexed };
}

function scalarPart(frame: Frame, name: string, column: ScalarColumn, rule: AssemblyRule): Part {
  const reason = rule.reason('a missing value');
  if (rule.passesNaN && !isConstant(column.missingIsNaN, false)) frame.scope.reject(isNull(column), column, reason);
  else if (!rule.keeps) frame.scope.rejectMissing(column, reason);
  const { value, fields } = frame.asNumber(name, column);
  const attribute = scalarAttribute(name, column);
  const gaps = frame.scope.canBeMissing(value) ? [0] : [];
  return {
    size: 1,
    fields,
    gaps,
    slot: () => value,
    attribute: () => attribute,
    nonZeros: () => countNonZeros([value]),
  };
}

function vectorPart(frame: Frame, name: string, vector: VectorColumn, rule: InvalidRule): Part {
  if (!rule.keeps) frame.scope.reject(vector.isNull, vector, rule.reason('a missing value'));
  const attribute = (index: number): SlotAttribute => {
    const own = vector.attribute(index);
    return { ...own, name: `${name}_${own.name ?? index}` };
  };
  const nonZeros = (): NonZeros => {
    const own = vector.nonZeros();
    if (!rule.keeps || vector.isNull.op === 'constant') return own;
    return { count: when(vector.isNull, vector.size, own.count), least: own.least, most: vector.size };
  };
  // One slot stands for all those that a null vector fills with NaN.
  const nullable = rule.keeps && vector.isNull.op !== 'constant' && vector.size > 0;
  return { ...vector, attribute, nonZeros, gaps: nullable ? [0, ...vector.gaps] : vector.gaps };
}

function readPart(frame: Frame, name: string, rule: AssemblyRule, { size, explains: later }: Usage): Part {
  const explains = { missing: rule.keeps ? (later?.missing ?? 'becomes NaN in the assembled vector') : rule.explains };
  const column = frame.column(name, { wants: 'number', size, explains });
  if (column.kind === 'tokens') {
    frame.refuse(`The column ${quote(name)} holds lists of words.`, 'Count them with a CountVectorizer first.');
  }
  return column.kind === 'scalar' ? scalarPart(frame, name, column, rule) : vectorPart(frame, name, column, rule);
}

/** An input that is a vector gets the slots that the other columns leave, where a later stage knows the whole size. */
function readParts(frame: Frame, inputs: string[], rule: AssemblyRule, { size, explains }: Usage): Part[] {
  const isInputVector = (name: string): boolean =>
    !frame.defines(name) && Boolean(frame.inputs.dataColumn(name)?.vector);
  const last = inputs.length === 1 ? 0 : inputs.findIndex(isInputVector);
  const others = inputs.map((name, at) => (at === last ? undefined : readPart(frame, name, rule, { explains })));
  const left = size && Math.max(size - others.reduce((taken, part) => taken + (part?.size ?? 0), 0), 1);
  return others.map((part, at) => part ?? readPart(frame, inputs[at]!, rule, { size: left, explains }));
}

/** Joins columns into a vector as VectorAssembler does. */
export function assemble(
  frame: Frame,
  inputs: string[],
  name: string,
  rule: InvalidRule,
  usage: Usage = {},
): VectorColumn {
  const parts = readParts(frame, inputs, rule, usage);
  let size = 0;
  const starts = parts.map((part) => (size += part.size) - part.size);
  const from =
    <T>(read: (part: Part, index: number) => T) =>
    (index: number): T => {
      const at = starts.findIndex((start, part) => index < start + parts[part]!.size);
      return read(parts[at]!, index - starts[at]!);
    };
  const nonZeros = (): NonZeros => {
    const each = parts.map((part) => part.nonZeros());
    const total = (key: 'least' | 'most'): number => each.reduce((soFar, part) => soFar + part[key], 0);
    return { count: sum(each.map(({ count }) => count)), least: total('least'), most: total('most') };
  };
  const vector = vectorColumn(frame.scope, {
    name,
    size,
    fields: fieldsOf(parts),
    slot: from((part, index) => part.slot(index)),
    attribute: from((part, index) => part.attribute(index)),
    nonZeros,
    gaps: parts.flatMap((part, at) => part.gaps.map((index) => starts[at]! + index)),
    storage: 'compressed',
  });
  const assembled = parts.map(({ size, fields, attribute }, at): AssembledColumn => {
    const { indexed, indicates } = size ? attribute(0) : ({} as Partial<SlotAttribute>);
    const holds = indicates ? 'indicators' : indexed ? 'index' : 'numbers';
    return { column: inputs[at]!, fields, size, holds, hidesMissing: Boolean(indexed?.keeps) };
  });
  return { ...vector, assembled };
}

export const vectorAssembler: StageReader = (saved) => {
  const [inputs, output] = [saved.texts('inputCols'), saved.outputColumn];
  const rule = { ...readInvalidRule(saved), passesNaN: !saved.since(2, 4) && !saved.isSet('handleInvalid') };
  return { apply: (frame) => frame.with(output, (usage) => assemble(frame, inputs, output, rule, usage)) };
};

/** A common home-made assembler, which lets XGBoost tell a zero from a missing value. */
export const vectorAssemblerKeepingZeros: StageReader = (saved) => {
  const [inputs, output] = [saved.texts('inputCols'), saved.outputColumn];
  const rule = { ...readInvalidRule(saved), ...(saved.parameters.handleInvalid === undefined && { keeps: true }) };
  const build = (frame: Frame, usage: Usage): VectorColumn => {
    const whole = assemble(frame, inputs, output, rule, usage);
    const stored = vectorColumn(frame.scope, {
      ...whole,
      name: output,
      operation: 'stored',
      slot: (index) => when(frame.scope.isMissing(whole.slot(index)), 0, whole.slot(index)),
      nonZeros: undefined,
      gaps: [],
      storage: { keepsZeros: true, sparse: () => ALWAYS, absent: (index) => frame.scope.isMissing(whole.slot(index)) },
    });
    return { ...stored, assembled: whole.assembled };
  };
  return { apply: (frame) => frame.with(output, (usage) => build(frame, usage)) };
};
