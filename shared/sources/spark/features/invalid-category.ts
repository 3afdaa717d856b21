// JPMML-SparkML's stage that turns an indexer's extra category back into a missing value.
import { call, when } from '../../../plan/compose';
import { quote } from '../../../problem';
import { ALWAYS, scalarColumn, subjectOf } from '../frame/column';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';
import { UNKNOWN } from './string-indexer';

export const invalidCategoryTransformer: StageReader = (saved) =>
  columnwise(
    saved.columnPairs(),
    (frame, { input }, { explains }) => {
      const column = frame.number(input, { restoresMissing: true, explains });
      const { value, fields, indexed } = column;
      if (column.levels?.at(-1) !== UNKNOWN) {
        return frame.refuse(
          `The column ${quote(input)} does not come from a StringIndexer with handleInvalid "keep".`,
          'Save that indexer in the same pipeline, or give it as the pre-processing.',
        );
      }
      const levels = column.levels.slice(0, -1);
      const code = indexed?.known ?? when(call('lessThan', value, levels.length), value);
      return scalarColumn(frame.scope.derive(`code(${subjectOf(input, column)})`, code), fields, {
        missingIsNaN: ALWAYS,
        levels,
        indexed: indexed && { ...indexed, keeps: false },
      });
    },
    ({ origin, labels }) => ({ origin, labels: labels?.slice(0, -1) }),
  );
