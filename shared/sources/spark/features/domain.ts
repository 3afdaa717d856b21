// JPMML-SparkML's CategoricalDomainModel and ContinuousDomainModel.
import { all, call, isIn, isPresent, isTrue, max, min, missing, not, when } from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import type { FieldType } from '../../../plan/plan';
import { asType } from '../../../plan/values';
import { quote } from '../../../problem';
import { ALWAYS, both, either, isNotANumber, isNull, NEVER, subjectOf } from '../frame/column';
import type { ScalarColumn } from '../frame/column';
import type { Frame } from '../frame/frame';
import type { Usage } from '../frame/inputs';
import type { SavedStage } from '../saved/saved-stage';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';
import { asTreatments, domainOf, readDomainRules } from './domain-rules';
import type { DomainRules } from './domain-rules';
import { failsOn } from './handle-invalid';

/** The listed levels keep their type in the metadata. Without them, the next stage may know it. */
function typeUsage({ kind, levels }: DomainRules, usage: Usage): Usage {
  if (kind === 'continuous') return { wants: 'number', typeMatters: usage.typeMatters };
  if (!levels) return { type: usage.type, wants: usage.wants };
  const sort = typeof levels[0] as 'string' | 'boolean' | 'number';
  const numeric: FieldType = levels.every(Number.isInteger) && usage.type !== 'double' ? 'integer' : 'double';
  return { type: sort === 'number' ? numeric : sort };
}

function within(value: Expr, [low, high]: [number, number]): Expr {
  return isTrue(all([call('greaterOrEqual', value, low), call('lessOrEqual', value, high)]));
}

/** Spells out the stage, for a column that is not an input or rules that PMML's treatments would bend. */
function enforce(
  frame: Frame,
  saved: SavedStage,
  name: string,
  column: ScalarColumn,
  rules: DomainRules,
): ScalarColumn {
  const { scope } = frame;
  const subject = subjectOf(name, column);
  const typed = (value: Scalar): Scalar =>
    asType(value, column.type === 'integer' ? 'double' : column.type) ??
    frame.refuse(`Its value ${quote(value)} for ${quote(name)} is no ${column.type}.`, "Change the field's type.");
  const asMissing = (condition: Expr, value: Expr, replacement: Expr = missing(value.type)): Expr => {
    if (rules.missing.treat === 'returnInvalid') scope.reject(condition, column, failsOn(saved, 'a missing value'));
    return when(condition, rules.missing.treat === 'asValue' ? typed(rules.missing.value) : replacement, value);
  };

  const listed = rules.missingValues.filter((value) => value !== 'NaN').map(typed);
  const listedNaN = listed.length < rules.missingValues.length ? isNotANumber(column) : NEVER;
  const wasMissing = rules.missingValues.length ? either(isIn(column.value, listed), listedNaN) : isNull(column);
  const keepsMissing = rules.missing.treat === 'asIs';
  let value = keepsMissing ? column.value : scope.derive(`filled(${subject})`, asMissing(wasMissing, column.value));

  const { levels, range, outliers, invalid } = rules;
  let valid = rules.kind === 'continuous' ? isPresent(value) : ALWAYS;
  if (levels) valid = isIn(value, levels.map(typed));
  if (range) valid = range === 'none' ? NEVER : within(value, range);
  const isInvalid = both(not(valid), not(either(wasMissing, isNull(column))));

  if (outliers.treat !== 'asIs') {
    const [low, high] = outliers.bounds as [number, number];
    const isOutlier = both(valid, not(within(value, [low, high])));
    const clamped = when(isOutlier, min([max([value, low]), high]), value);
    value = outliers.treat === 'asExtremeValues' ? clamped : asMissing(isOutlier, value);
  }
  if (invalid.treat === 'returnInvalid') scope.reject(isInvalid, column, failsOn(saved, 'an invalid value'));
  if (invalid.treat === 'asValue') value = when(isInvalid, typed(invalid.value), value);
  if (invalid.treat === 'asMissing') value = asMissing(isInvalid, value);

  const missingIsNaN = both(isNotANumber(column), invalid.treat === 'asMissing' ? not(isInvalid) : ALWAYS);
  return { ...column, value: scope.derive(`checked(${subject})`, value), missingIsNaN, indexed: undefined };
}

function domainModel(kind: DomainRules['kind']): StageReader {
  return (saved) => {
    const pairs = saved.columnPairs();
    const rulesOf = pairs.map(({ input }) => readDomainRules(saved, kind, input));
    return columnwise(pairs, (frame, { input, index }, usage) => {
      const rules = rulesOf[index]!;
      const isOwn = !frame.defines(input) && frame.inputs.hasOneReader(input);
      const alike = isOwn ? asTreatments(rules) : undefined;
      // The analyst's treatments come first, so the stage must then be there to see their result.
      const treatments = frame.inputs.isTreated(input, kind) ? undefined : alike;
      const rejects = alike?.invalid?.treat === 'returnInvalid';
      const described = treatments ?? { ...domainOf(rules), invalid: { treat: rejects ? 'returnInvalid' : 'asIs' } };
      const explains = rules.missing.treat === 'asIs' ? { missing: usage.explains?.missing } : undefined;
      const column = frame.scalar(input, { ...described, ...typeUsage(rules, usage), explains });
      if (treatments) return column;
      return enforce(frame, saved, input, kind === 'continuous' ? frame.asNumber(input, column) : column, rules);
    });
  };
}

export const categoricalDomainModel = domainModel('categorical');
export const continuousDomainModel = domainModel('continuous');
