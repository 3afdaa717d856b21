import * as z from 'zod';
import { isIn, when } from '../../../plan/compose';
import type { FieldType } from '../../../plan/plan';
import { quote } from '../../../problem';
import { entryOf } from '../../../project/dictionary';
import { either, isNull, scalarColumn, subjectOf } from '../frame/column';
import type { ScalarColumn } from '../frame/column';
import type { Frame } from '../frame/frame';
import { double } from '../saved/linalg';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';

/** A half goes away from zero, going by the number's decimal text. */
function roundTo(scale: number, value: number): number {
  const [digits, exponent] = Math.abs(value).toExponential().split('e');
  const unscaled = Math.round(Number(`${digits}e${Number(exponent) + scale}`));
  return Math.sign(value) * Number(`${BigInt(unscaled)}e-${scale}`);
}

/** Spark casts the result back to the column's own type. */
function castTo({ type, digits }: ScalarColumn, value: number): number {
  if (digits && Number.isFinite(value)) return roundTo(digits.scale, value);
  if (type === 'integer') return Math.trunc(value);
  return type === 'float' ? Math.fround(value) : value;
}

/** A column that holds only whole numbers, or that is not at hand, may have had either type in training. */
function warnOfGuess({ scope: { plan }, inputs }: Frame, name: string, type: FieldType, surrogate: number): void {
  const seen = inputs.dataColumn(name)?.type;
  if (Number.isInteger(surrogate) || plan.optionsOf(name).type || seen === 'double' || seen === 'float') return;
  const message =
    `Spark does not save the type of ${quote(name)}, and its Imputer fills in ${Math.trunc(surrogate)} if that was ` +
    `integer and ${surrogate} if it was double. Modelport takes it to be ${type}; set the field's type to settle it.`;
  plan.facts.observations.push({ code: 'type-guessed', message, fields: [{ name }], warn: true });
}

export const imputerModel: StageReader = (saved) => {
  const pairs = saved.columnPairs();
  const sentinel = saved.number('missingValue', NaN);
  const row = saved.row(z.record(z.string(), double));
  const surrogates = pairs.map(
    ({ input }) => entryOf(row, input) ?? saved.damaged(`Its data has no value for the column ${quote(input)}.`),
  );
  return columnwise(pairs, (frame, { input, index }, usage) => {
    const { scope } = frame;
    const surrogate = surrogates[index]!;
    const column = frame.number(input, {
      type: usage.type === 'string' ? undefined : usage.type,
      typeMatters: usage.typeMatters || !Number.isInteger(surrogate),
      explains: { missing: `is replaced by the Imputer's ${saved.text('strategy', 'mean')}` },
    });
    const { value, fields, type, digits, missingIsNaN } = column;
    if (!frame.defines(input) && !usage.type && !digits) warnOfGuess(frame, input, type, surrogate);
    const lacking = Number.isNaN(sentinel) ? scope.isMissing(value) : either(isNull(column), isIn(value, [sentinel]));
    const filled = scope.derive(
      `imputed(${subjectOf(input, column)})`,
      when(lacking, castTo(column, surrogate), value),
    );
    if (missingIsNaN.op === 'constant' && !missingIsNaN.value) scope.assumePresent(filled);
    return scalarColumn(filled, fields, { type, digits, missingIsNaN });
  });
};
