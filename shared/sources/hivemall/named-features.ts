// Features called `column` or `column#level`, as `quantitative_features` and `categorical_features` name them.
import type { DataColumn } from '../../dataset/dataset';
import { indicator, isIn } from '../../plan/compose';
import type { Feature, FieldType } from '../../plan/plan';
import { asType } from '../../plan/values';
import { InputError, quote } from '../../problem';
import { fieldColumns } from '../builder/field-columns';
import type { PlanBuilder } from '../builder/plan-builder';
import { typeOfIndicated } from '../builder/slot-names';
import type { TrainedField } from '../built-model';
import type { BuildContext } from '../source';
import { missingAsZero } from '../xgboost/booster-input';

export const ADDS_NOTHING = 'adds nothing to the sum';

export function splitFeature(name: string): { column: string; level?: string } {
  const at = name.indexOf('#');
  return at > 0 ? { column: name.slice(0, at), level: name.slice(at + 1) } : { column: name };
}

/** Hive prints the level of an integer column as 3, and pandas writes it as 3.0 once the column has a gap. */
function typeOfLevels(levels: string[], column?: DataColumn['type']): FieldType {
  const areNumbers = column === 'integer' || column === 'double';
  const type = areNumbers && new Set(levels.map(Number)).size === levels.length ? typeOfIndicated(levels) : 'string';
  return type === 'boolean' ? 'string' : type;
}

function trainedField(levels: (string | undefined)[], column?: DataColumn['type']): TrainedField {
  if (levels.includes(undefined)) return { kind: 'continuous', type: 'double', explains: { missing: ADDS_NOTHING } };
  const explains = { missing: ADDS_NOTHING, invalid: ADDS_NOTHING };
  return {
    kind: 'categorical',
    type: typeOfLevels(levels as string[], column),
    levels: (levels as string[]).filter(Boolean),
    invalid: { treat: 'asIs' },
    explains,
  };
}

/** Declares the columns, and returns a feature that is never missing for each name. */
export function namedFeatures(plan: PlanBuilder, context: BuildContext, names: readonly string[]): Feature[] {
  const parts = names.map(splitFeature);
  const levelsOf = new Map(parts.map(({ column }) => [column, [] as (string | undefined)[]]));
  for (const { column, level } of parts) levelsOf.get(column)!.push(level);
  const columnOf = fieldColumns(plan, context);
  const inputs = new Map(
    [...levelsOf].map(([column, levels]) => [column, plan.input(column, trainedField(levels, columnOf(column)?.type))]),
  );

  return parts.map(({ column, level }) => {
    const { value, field } = inputs.get(column)!;
    const refuse = (cause: string): never => {
      throw new InputError({
        place: `field ${quote(column)}`,
        cause,
        remedy: "Change the field's type.",
        choice: { field: column, step: 'columns' },
      });
    };
    if (level === undefined) {
      if (value.type === 'string') refuse('The model multiplies this column by a weight, and the field is text.');
      return missingAsZero(plan, {
        value: value.type === 'boolean' ? indicator(value) : value,
        label: column,
        field: column,
      });
    }
    const typed =
      asType(level, field.type) ?? refuse(`The model has the level ${quote(level)}, which is no ${field.type}.`);
    const label = `${column}=${level}`;
    return { value: plan.derive(label, indicator(isIn(value, [typed]))), label, field: column };
  });
}
