import { lookup, not, truncate, when } from '../../../plan/compose';
import { quote } from '../../../problem';
import { ALWAYS, both, isNotANumber, isNull, scalarColumn, subjectOf } from '../frame/column';
import type { ScalarColumn } from '../frame/column';
import type { Frame } from '../frame/frame';
import type { SavedStage } from '../saved/saved-stage';
import type { StageReader } from '../stage';
import { failsOn } from './handle-invalid';

function label(frame: Frame, saved: SavedStage, input: string, given: string[]): ScalarColumn {
  const { scope } = frame;
  const column = frame.number(input);
  const labels = given.length ? given : column.levels;
  if (!labels) {
    frame.refuse(
      `It has no labels, and no indexer in the pipeline makes the column ${quote(input)}.`,
      'Set its labels in Spark, and save the pipeline again.',
    );
  }
  const whole = column.levels || column.type === 'integer' ? column.value : truncate(column.value);
  // Before 4.1, null gives null and NaN is cast to 0. Since then both fail.
  const isLenient = !saved.since(4, 1);
  const code = isLenient ? when(isNotANumber(column), 0, whole) : whole;
  const entries = labels.map((text, index): [number, string] => [index, text]);
  const value = scope.derive(`label(${subjectOf(input, column)})`, lookup(code, entries));
  const outOfRange = both(scope.isMissing(value), isLenient ? not(isNull(column)) : ALWAYS);
  scope.reject(outOfRange, column, failsOn(saved, 'an index that has no label'));
  return scalarColumn(value, column.fields);
}

export const indexToString: StageReader = (saved) => {
  const [input, output, labels] = [saved.text('inputCol'), saved.outputColumn, saved.texts('labels', [])];
  return {
    apply(frame) {
      const next = frame.with(output, () => label(frame, saved, input, labels));
      const { outcome } = frame;
      const namesClasses = outcome && labels.length && outcome.prediction === frame.definition(input);
      return namesClasses ? next.withOutcome({ ...outcome, names: labels }) : next;
    },
  };
};
