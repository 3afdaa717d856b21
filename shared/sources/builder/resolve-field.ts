// Lays the analyst's choices over what the source does with a field.
import type { Scalar } from '../../plan/expression';
import { valueTypeOf } from '../../plan/plan';
import type {
  Bounds,
  FieldType,
  InputField,
  InvalidTreatment,
  MissingTreatment,
  OutlierTreatment,
} from '../../plan/plan';
import { asType } from '../../plan/values';
import { InputError, quote } from '../../problem';
import { USUAL_MARKERS } from '../../project/data-options';
import { entryOf } from '../../project/dictionary';
import { needsNumbers } from '../../project/field-options';
import type { Treatments } from '../../project/field-options';
import type { Project } from '../../project/project';
import type { TrainedField } from '../built-model';
import { fittingTreatments } from './chosen-treatments';

export type Choices = Pick<Project, 'fields' | 'defaults' | 'data'>;
/** A field, and the step in which the choice that is being checked was made. */
type Typed = Pick<InputField, 'name' | 'type'> & { step: 'columns' | 'treatments' };

const A_VALUE_OF: Record<FieldType, string> = {
  integer: 'a whole number',
  float: 'a number',
  double: 'a number',
  string: 'text',
  boolean: 'true or false',
};

function refuse({ name, step }: Typed, cause: string, remedy: string): never {
  throw new InputError({ place: `field ${quote(name)}`, cause, remedy, choice: { field: name, step } });
}

function typed(field: Typed, value: Scalar | undefined, what: string): Scalar {
  if (value === undefined || value === '') refuse(field, `The ${what} is not given.`, 'Give it a value.');
  return (
    asType(value, field.type) ??
    refuse(
      field,
      `The ${what} ${quote(value)} is not ${A_VALUE_OF[field.type]}, and the field's type is ${field.type}.`,
      "Change it, or change the field's type.",
    )
  );
}

function checkedBounds(field: Typed, [low, high]: Bounds, what: string): Bounds {
  if (valueTypeOf(field.type) !== 'number') {
    refuse(field, `A ${field.type} field cannot have ${what}.`, 'Remove them, or give the field a numeric type.');
  }
  if (low !== null && high !== null && low > high) {
    refuse(field, `The lower of the ${what}, ${low}, is above the upper, ${high}.`, 'Swap them.');
  }
  // An integer field keeps to whole numbers, also where a bound replaces a value.
  const whole = field.type === 'integer';
  const fit = (bound: number | null, inward: (x: number) => number): number | null =>
    bound === null ? null : whole ? inward(bound) : (asType(bound, field.type) as number);
  return [fit(low, Math.ceil), fit(high, Math.floor)];
}

function resolveMissing(field: Typed, chosen: Treatments['missing'], trained?: MissingTreatment): MissingTreatment {
  const { treat, value }: Treatments['missing'] = (chosen?.treat ? chosen : trained) ?? {};
  if (!treat || treat === 'asIs' || treat === 'returnInvalid') return { treat: treat ?? 'asIs' };
  if (needsNumbers(treat) && valueTypeOf(field.type) !== 'number') {
    refuse(
      field,
      `A ${field.type} field has no mean, median, minimum or maximum.`,
      'Use the most frequent value (asMode) instead.',
    );
  }
  // A statistic waits for the dataset; `missingStatistics` lists the fields that still need one.
  if (treat !== 'asValue' && value === undefined) return { treat: 'asIs' };
  return { treat, value: typed(field, value, 'replacement for missing values') };
}

function resolveInvalid(field: Typed, chosen: Treatments['invalid'], trained?: InvalidTreatment): InvalidTreatment {
  const { treat = 'returnInvalid', value }: Treatments['invalid'] = (chosen?.treat ? chosen : trained) ?? {};
  return treat === 'asValue' ? { treat, value: typed(field, value, 'replacement for invalid values') } : { treat };
}

function resolveOutliers(field: Typed, chosen: Treatments['outliers'], trained?: OutlierTreatment): OutlierTreatment {
  if (!chosen?.treat) return trained ?? { treat: 'asIs' };
  const { treat, low = null, high = null } = chosen;
  if (treat === 'asIs' || (low === null && high === null)) return { treat: 'asIs' };
  return { treat, bounds: checkedBounds(field, [low, high], 'outlier bounds') };
}

/** Sorts what means "missing" into text to match as written and values to match however they are spelled. */
function resolveMarkers(
  { type }: Typed,
  choices: Choices,
  declared: Scalar[],
  levels: Scalar[],
): Pick<InputField, 'markers' | 'sentinels'> {
  const known = new Set(levels.map(String));
  const usual = (choices.data?.markers ?? USUAL_MARKERS).filter((marker) => !known.has(marker));
  if (type === 'string') return { markers: usual, sentinels: [...new Set(declared.map(String))].filter(Boolean) };
  // NumPy writes NaN in lower case.
  const values = [...usual, ...(usual.includes('NaN') ? ['nan'] : []), ...declared];
  return {
    markers: [...new Set(values.filter((value) => asType(value, type) === undefined).map(String))].filter(Boolean),
    sentinels: [...new Set(values.flatMap((value) => asType(value, type) ?? []))],
  };
}

export function resolveField(name: string, trained: TrainedField, choices: Choices): InputField {
  const options = entryOf(choices.fields, name) ?? {};
  const type = options.type ?? trained.type;
  const field: Typed = { name, type, step: 'columns' };
  const treated: Typed = { ...field, step: 'treatments' };
  const isNumber = valueTypeOf(type) === 'number';
  const kind = options.kind ?? (trained.kind === 'continuous' && !isNumber ? 'categorical' : trained.kind);
  if (kind === 'continuous' && !isNumber) {
    refuse(field, `A ${type} field cannot be continuous.`, 'Make it categorical, or give it a numeric type.');
  }
  const chosen = fittingTreatments({ name, kind, type }, choices);

  if (options.levels?.includes('')) {
    refuse(
      field,
      'A level is empty, and an empty cell is always missing.',
      'Give the level a name, and replace missing values by it.',
    );
  }
  const listed =
    options.levels?.map((level) => typed(field, level, 'level')) ??
    trained.levels?.flatMap((level) => asType(level, type) ?? []);
  if (trained.levels?.length && !listed?.length && !options.levels) {
    typed(field, trained.levels[0], "model's level");
  }
  const levels = listed?.length ? [...new Set(listed)] : undefined;
  const range = options.range ?? (isNumber ? trained.range : undefined);

  return {
    name,
    kind,
    type,
    ...(levels && { levels }),
    ...(range?.some((bound) => bound !== null) && { range: checkedBounds(treated, range, 'range bounds') }),
    ...resolveMarkers(
      field,
      choices,
      [...(trained.sentinels ?? []), ...(chosen.missing.values ?? [])],
      [...(levels ?? []), ...(trained.levels ?? []), ...((type === 'string' && trained.knownTexts) || [])],
    ),
    invalid: resolveInvalid(treated, chosen.invalid, trained.invalid),
    outliers: resolveOutliers(treated, chosen.outliers, trained.outliers),
    missing: resolveMissing(treated, chosen.missing, trained.missing),
  };
}
