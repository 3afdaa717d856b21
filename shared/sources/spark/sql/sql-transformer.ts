import type { Definition, Frame } from '../frame/frame';
import type { StageReader } from '../stage';
import { columnName } from './column-name';
import { spellingOf } from './input-types';
import { parseSelect } from './parse-select';
import { columnsIn, unsupportedSql } from './syntax';
import { defineColumn, rejectUnless } from './translate';

/** Adds a column. The result is the predictor's own, so SQL that overwrites its prediction must not pass unnoticed. */
export function withSqlColumn(next: Frame, source: Frame, name: string, definition: Definition): Frame {
  const { outcome } = source;
  const frame = next.withDefinition(name, definition);
  if (!outcome?.prediction || source.definition(name) !== outcome.prediction || definition === outcome.prediction) {
    return frame;
  }
  const refuse = (): never => {
    throw unsupportedSql('a new value for the prediction', 'Save the pipeline without this last step.');
  };
  return frame.withOutcome({ ...outcome, result: () => source.locating(refuse) });
}

export const sqlTransformer: StageReader = (saved) => {
  const { star, items, where } = parseSelect(saved.text('statement'));
  return {
    apply(frame) {
      if (where) rejectUnless(frame, saved, where);
      let next = star ? frame : frame.emptied();
      // From 3.4 an item can read an earlier item's alias, unless the input has a column of that name.
      let visible = frame;
      const read = new Set<string>();
      for (const { value, alias } of items) {
        const name = alias ?? columnName(value);
        const definition =
          value.kind === 'column'
            ? visible.definition(spellingOf(frame, value.name))
            : defineColumn(visible, saved, name, value);
        next = withSqlColumn(next, frame, name, definition);
        for (const column of columnsIn(value)) read.add(column.toLowerCase());
        const mayBeInput = !star && (!frame.scope.context.columns || frame.inputs.dataColumn(name));
        const isNew = !frame.defines(name) && !read.has(name.toLowerCase()) && !mayBeInput;
        if (isNew && saved.since(3, 4)) visible = visible.withDefinition(name, definition);
      }
      return next;
    },
  };
};
