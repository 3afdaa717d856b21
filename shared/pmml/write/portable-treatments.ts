// Treatments that a MiningField cannot be trusted with become expressions. Before 4.4 it can neither replace an invalid
// value nor reject a missing one. JPMML-Evaluator never rejects an outlier that was made missing, and an invalid value
// made missing only in the rows for which the model happens to read it.
import { any, call, isIn, isMissing, missing, not, toExpr, when } from '../../plan/compose';
import type { Expr, Ref, Scalar } from '../../plan/expression';
import { stepNames, valueTypeOf } from '../../plan/plan';
import type { Bounds, Derivation, InputField, Plan, Rejection } from '../../plan/plan';
import { replacesByMissing } from '../../plan/replacements';
import { replaceRefs } from '../../plan/rewrite';
import { UniqueNames } from '../../plan/unique-names';
import { InputError, quote } from '../../problem';
import type { PmmlVersion } from '../../project/pmml-options';
import { WIDEST } from './numbers';

const refTo = ({ name, type }: InputField): Ref => ({ op: 'input', type: valueTypeOf(type), name });
const below = (x: Expr, [low]: Bounds): Expr | false => low !== null && call('lessThan', x, low);
const above = (x: Expr, [, high]: Bounds): Expr | false => high !== null && call('greaterThan', x, high);

/** Whether the field replaces invalid values by something other than what replaces its missing ones. */
function replacesApart({ invalid, missing }: InputField): boolean {
  return invalid.treat === 'asValue' && !('value' in missing && missing.value === invalid.value);
}

/** The fields whose cells of the wrong type are replaced in the preview, but fail in a document older than 4.4. */
export function fieldsThatFailOnText(plan: Plan): string[] {
  return plan.inputs.filter((field) => field.type !== 'string' && replacesApart(field)).map(({ name }) => name);
}

/** Every treatment of a field, for a value that the door has let through as it is. */
function treated(field: InputField, replacement: Scalar): Expr {
  const { levels, range, outliers, type } = field;
  const x = refTo(field);
  const ifMissing = 'value' in field.missing ? toExpr(field.missing.value) : missing(x.type);
  const isInvalid = any([
    levels !== undefined && not(isIn(x, levels)),
    ...(range ? [below(x, range), above(x, range)] : []),
    type === 'integer' && call('notEqual', x, call('rint', x)),
  ]);
  let valid: Expr = x;
  if (outliers.treat !== 'asIs') {
    const { bounds } = outliers;
    const instead = (bound: number | null): Expr =>
      outliers.treat === 'asExtremeValues' ? toExpr(bound ?? 0) : ifMissing;
    valid = when(below(x, bounds), instead(bounds[0]), when(above(x, bounds), instead(bounds[1]), x));
  }
  return when(isMissing(x), ifMissing, when(isInvalid, replacement, valid));
}

function refuseTextOnly({ name, type, levels, range }: InputField, version: PmmlVersion): void {
  if (levels || range || type === 'integer' || type === 'string') return;
  throw new InputError({
    cause: `${quote(name)} replaces cells that are not of its type by a value (invalidValueTreatment "asValue"), which PMML ${version} cannot express.`,
    remedy: 'Treat its invalid values as missing instead, or save as PMML 4.4.',
  });
}

/** JPMML-Evaluator fails on every row of an integer field that lists a number beyond 32 bits, such as a long id. */
function widened(field: InputField): InputField {
  const { type, levels = [], missing, invalid } = field;
  const listed = [...levels, ...[missing, invalid].flatMap((each) => ('value' in each ? each.value : []))];
  const isWide = type === 'integer' && listed.some((value) => Math.abs(Number(value)) > WIDEST.integer);
  return isWide ? { ...field, type: 'double' } : field;
}

export function withPortableTreatments(plan: Plan, version: PmmlVersion): Plan {
  const isOlder = version < '4.4';
  const names = new UniqueNames(plan.steps.flatMap(stepNames));
  const derivations: Derivation[] = [];
  const rejections: Rejection[] = [];
  const standIns = new Map<string, Ref>();

  const hasNestedModels = plan.steps.some(({ kind }) => kind === 'forest');

  function standIn(field: InputField, value: Expr): void {
    const name = names.claim(`treated(${field.name})`);
    derivations.push({ kind: 'derive', name, value });
    standIns.set(field.name, { ...refTo(field), op: 'derived', name });
  }

  const inputs = plan.inputs.map((field): InputField => {
    let door = field;
    if (isOlder && field.invalid.treat === 'asValue' && !replacesApart(field)) {
      door = { ...field, invalid: { treat: 'asMissing' } };
    } else if (isOlder && field.invalid.treat === 'asValue') {
      refuseTextOnly(field, version);
      standIn(field, treated(field, field.invalid.value));
      const untouched = { treat: 'asIs' } as const;
      // A fraction must get through to be replaced.
      const type = field.type === 'integer' ? 'double' : field.type;
      door = { ...field, type, invalid: untouched, outliers: untouched, missing: untouched };
    }
    // A nested model would take such a replacement for missing again. A copy has no DataField to tell it so.
    if (hasNestedModels && replacesByMissing(door)) standIn(field, refTo(field));
    const makesMissing = field.outliers.treat === 'asMissingValues' || field.invalid.treat === 'asMissing';
    if (field.missing.treat !== 'returnInvalid' || !(isOlder || makesMissing)) return door;
    const value = standIns.get(field.name) ?? refTo(field);
    rejections.push({ when: isMissing(value), fields: [field.name], reason: 'a missing value rejects the row' });
    return { ...door, missing: { treat: 'asIs' } };
  });

  const rest = replaceRefs(plan, (ref) => (ref.op === 'input' && standIns.get(ref.name)) || ref);
  return {
    ...rest,
    inputs: inputs.map(widened),
    steps: [...derivations, ...rest.steps],
    rejections: [...rejections, ...rest.rejections],
  };
}
