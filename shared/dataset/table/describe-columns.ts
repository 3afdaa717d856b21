// What the first rows say about each column that is stored as text.
import { USUAL_MARKERS } from '../../project/data-options';
import type { DataOptions } from '../../project/data-options';
import { narrowestType } from '../cells/narrowest-type';
import type { Cells, DataColumn } from '../dataset';
import { settleStyles, styleDoubt } from '../numbers/number-style';
import type { NumberStyle } from '../numbers/number-style';
import { vectorKind } from '../vectors/vector-text';

export interface FirstRows {
  length: number;
  cells(column: number): Pick<Cells, 'text'>;
  /** Whether the file stores a cell with a type, so that its text says nothing about the column's style. */
  isTyped?(row: number, column: number): boolean;
}

const TYPE_CELLS = 10_000;
const VECTOR_ROWS = 20;

function* textsOf(rows: FirstRows, column: number, most: number): Generator<string | null> {
  const cells = rows.cells(column);
  for (let row = 0; row < Math.min(rows.length, most); row++) yield cells.text(row);
}

function* writtenTextsOf(rows: FirstRows, column: number): Generator<string | null> {
  const cells = rows.cells(column);
  for (let row = 0; row < rows.length; row++) if (!rows.isTyped?.(row, column)) yield cells.text(row);
}

/** `commasLikely` is set where the file's own form suggests a country that writes decimal commas. */
export function describeColumns(
  names: readonly string[],
  rows: FirstRows,
  options: DataOptions,
  commasLikely: boolean = false,
): { columns: DataColumn[]; styles: NumberStyle[] } {
  const styles = settleStyles(
    names.map((_, column) => writtenTextsOf(rows, column)),
    options.decimal,
  );
  const typeRows = Math.max(100, TYPE_CELLS / names.length);
  const columns = names.map((name, column): DataColumn => {
    const style = styles[column]!;
    const type = narrowestType(textsOf(rows, column, typeRows), options.markers ?? USUAL_MARKERS, style.mark);
    const vector = type === 'string' ? vectorKind([...textsOf(rows, column, VECTOR_ROWS)]) : undefined;
    const doubt = styleDoubt(name, style, commasLikely);
    const tentative = type !== 'string' && type !== 'double' && { tentative: true };
    return {
      name,
      type: type ?? 'double',
      ...tentative,
      decimal: style.mark,
      ...(vector && { vector }),
      ...(doubt && { doubt }),
    };
  });
  return { columns, styles };
}
