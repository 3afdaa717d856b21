// An input field as a DataField, which says what is valid, and a MiningField, which says what is done about it.
import type { Scalar } from '../../plan/expression';
import type { FieldKind, InputField } from '../../plan/plan';
import { firstRoundingTo, lastRoundingTo } from '../../plan/thresholds';
import { InputError, quote } from '../../problem';
import { float32Text, WIDEST } from './numbers';
import { element } from './xml';
import type { Attributes, XmlElement } from './xml';

/** Only a continuous field can have an interval or outliers. */
export function optypeOf({ kind, range, levels, outliers }: InputField): FieldKind {
  return (range && !levels) || outliers.treat !== 'asIs' ? 'continuous' : kind;
}

export function valueElements(values: readonly Scalar[], property?: 'missing'): XmlElement[] {
  return values.map((value) => element('Value', { value, property }));
}

/**
 * PMML4S reads text or a fraction in an integer field as -2^63, which a lower bound makes invalid, as it should be.
 * JPMML-Evaluator cuts a bound to 32 bits. PMML4S does not round a float field, so its bounds take in all that rounds to them.
 */
function rangeOf(field: InputField): InputField['range'] {
  const { type, levels, range: [low = null, high = null] = [] } = field;
  if (type === 'float' && field.range) {
    return [low === null ? null : firstRoundingTo(low), high === null ? null : lastRoundingTo(high)];
  }
  if (type !== 'integer' || levels || optypeOf(field) !== 'continuous') return field.range;
  return [Math.max(low ?? -Infinity, -WIDEST.integer), high === null ? null : Math.min(high, WIDEST.integer)];
}

/** A float is written as the data would have it, 0.1 and not 0.10000000149, for an engine that does not round. */
const listed = ({ type }: InputField, values: Scalar[]): Scalar[] =>
  type === 'float' ? values.map((value) => float32Text(value as number)) : values;

function validity(field: InputField): XmlElement[] {
  const { name, levels, sentinels } = field;
  const range = rangeOf(field);
  const [low, high] = range ?? [null, null];
  if (!levels) {
    const closure = `${low === null ? 'open' : 'closed'}${high === null ? 'Open' : 'Closed'}`;
    return range
      ? [element('Interval', { closure, leftMargin: low ?? undefined, rightMargin: high ?? undefined })]
      : [];
  }
  const isInRange = (level: Scalar): boolean =>
    !range || (Number(level) >= (low ?? -Infinity) && Number(level) <= (high ?? Infinity));
  const valid = levels.filter((level) => level !== '' && isInRange(level) && !sentinels.includes(level));
  if (valid.length) return valueElements(listed(field, valid));
  throw new InputError({
    cause: `No value of ${quote(name)} can be valid: each level is out of its range or counts as missing.`,
    remedy: 'Widen the range, or list other levels.',
  });
}

export function dataField(field: InputField): XmlElement {
  const { name, type, sentinels } = field;
  // PMML4S does not load a document that lists text for a boolean.
  const markers = type === 'boolean' ? [] : [...field.markers, ''];
  return element('DataField', { name, optype: optypeOf(field), dataType: type }, [
    ...validity(field),
    ...valueElements([...new Set([...listed(field, sentinels), ...markers])], 'missing'),
  ]);
}

function outlierAttributes({ outliers, type }: InputField): Attributes {
  if (outliers.treat === 'asIs') return {};
  const widest = WIDEST[type as keyof typeof WIDEST];
  return { outliers: outliers.treat, lowValue: outliers.bounds[0] ?? -widest, highValue: outliers.bounds[1] ?? widest };
}

export function miningField(field: InputField, importance?: number): XmlElement {
  const { name, missing, invalid } = field;
  return element('MiningField', {
    name,
    // The schema's type for it has no exponent.
    importance: importance?.toFixed(6),
    ...outlierAttributes(field),
    missingValueReplacement: 'value' in missing ? missing.value : undefined,
    // The attribute only tells where the value came from, and has no word for these two.
    missingValueTreatment: missing.treat === 'asMin' || missing.treat === 'asMax' ? 'asValue' : missing.treat,
    invalidValueTreatment: invalid.treat,
    invalidValueReplacement: 'value' in invalid ? invalid.value : undefined,
  });
}

/** A nested model's entry for a field. The outermost model has treated it, so it must not be judged again. */
export function nestedMiningField(name: string, input?: InputField): XmlElement {
  return element('MiningField', { name, invalidValueTreatment: input?.levels || input?.range ? 'asIs' : undefined });
}
