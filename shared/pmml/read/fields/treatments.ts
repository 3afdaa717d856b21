// A MiningField's treatments: as data for the outermost model, and as expressions for the models within it.
import { call, constant, missing, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { valueTypeOf } from '../../../plan/plan';
import type { FieldType, InvalidTreatment, MissingTreatment, OutlierTreatment, Treatments } from '../../../plan/plan';
import type { Element } from '../xml/element';
import { isWithin } from './domain';
import type { Scope } from './scope';
import { named, orElse, scalarAttribute } from './value';
import type { Value } from './value';

function readMissing(field: Element, type: FieldType): MissingTreatment {
  const methods = ['asIs', 'asMean', 'asMode', 'asMedian', 'asValue', 'returnInvalid'] as const;
  const treat = field.choice('missingValueTreatment', methods, 'asIs');
  if (treat === 'returnInvalid') return { treat };
  // The replacement applies whatever the method says, which only tells where the value came from.
  const value = scalarAttribute(field, 'missingValueReplacement', type);
  if (value === undefined) return { treat: 'asIs' };
  const impossible = valueTypeOf(type) !== 'number' && treat !== 'asMode';
  return { treat: treat === 'asIs' || impossible ? 'asValue' : treat, value };
}

function readInvalid(field: Element, type: FieldType): InvalidTreatment {
  const treat = field.choice(
    'invalidValueTreatment',
    ['returnInvalid', 'asIs', 'asMissing', 'asValue'],
    'returnInvalid',
  );
  const value = scalarAttribute(field, 'invalidValueReplacement', type);
  // Before PMML 4.4 had asValue, a replacement came with asIs.
  if (value !== undefined && (treat === 'asValue' || treat === 'asIs')) return { treat: 'asValue', value };
  return treat === 'asValue' ? field.invalid('MiningField lacks the attribute invalidValueReplacement.') : { treat };
}

function readOutliers(field: Element, type: FieldType): OutlierTreatment {
  const treat = field.choice('outliers', ['asIs', 'asMissingValues', 'asExtremeValues'], 'asIs');
  if (treat === 'asIs') return { treat };
  if (valueTypeOf(type) !== 'number') field.invalid(`A ${type} field cannot have outliers.`);
  const [low = null, high = null] = ['lowValue', 'highValue'].map((attribute) => {
    const bound = field.optionalNumber(attribute);
    if (bound === undefined || !Number.isFinite(bound)) return null;
    return type === 'float' ? Math.fround(bound) : bound;
  });
  return low === null && high === null ? { treat: 'asIs' } : { treat, bounds: [low, high] };
}

export function readTreatments(field: Element, type: FieldType): Treatments {
  return { invalid: readInvalid(field, type), outliers: readOutliers(field, type), missing: readMissing(field, type) };
}

/** Whether a MiningField does more than name a field. */
export function hasTreatments(field: Element): boolean {
  return (
    (field.optional('invalidValueTreatment') ?? 'returnInvalid') !== 'returnInvalid' ||
    (field.optional('outliers') ?? 'asIs') !== 'asIs' ||
    field.optional('missingValueReplacement') !== undefined ||
    Boolean(field.optional('missingValueTreatment')?.endsWith('returnInvalid'))
  );
}

function treatOutliers(x: Expr, outliers: OutlierTreatment): Expr {
  if (outliers.treat === 'asIs') return x;
  if (outliers.treat === 'asMissingValues') return when(isWithin(x, outliers.bounds), x);
  const [low, high] = outliers.bounds;
  const raised = low === null ? x : call('max', x, low);
  return high === null ? raised : call('min', raised, high);
}

export function applyTreatments(scope: Scope, name: string, value: Value, treatments: Treatments): Value {
  const { invalid, outliers, missing: absent } = treatments;
  const { work } = scope;
  const isInvalid = value.invalid ?? constant(false);
  let expr = treatOutliers(value.expr, outliers);
  if (invalid.treat === 'returnInvalid')
    scope.reject(isInvalid, "the file's data dictionary does not allow this value");
  else if (invalid.treat === 'asValue') expr = when(isInvalid, invalid.value, expr);
  else expr = when(isInvalid, invalid.treat === 'asIs' ? value.expr : missing(expr.type), expr);
  if (invalid.treat === 'asIs' && outliers.treat === 'asIs') expr = value.expr;

  if (absent.treat === 'returnInvalid') scope.reject(work.isMissing(expr), 'the file rejects a row without this value');
  const changed = expr === value.expr ? value : { expr: work.derive(`valid(${name})`, expr), type: value.type };
  const filled = orElse(work, changed, 'value' in absent ? absent.value : undefined);
  return { ...named(work, `treated(${name})`, filled), invalid: invalid.treat === 'asIs' ? value.invalid : undefined };
}
