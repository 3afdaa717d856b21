// Finds the table in the first rows of a text file or a sheet: the titles above it, its header and its width.
import { LIMITS } from '../../limits';
import { InputError } from '../../problem';
import { USUAL_MARKERS } from '../../project/data-options';
import type { DataOptions } from '../../project/data-options';
import { styleOf } from '../numbers/parse-text';

export type Row = readonly (string | null)[];

export interface Layout {
  /** The index of the table's first row, which is its header if it has one. */
  first: number;
  header: boolean;
  width: number;
}

const isNumber = (cell: string | null | undefined): boolean => !!cell && styleOf(cell) !== 'none';
/** NumPy writes NaN in lower case, and infinity as `inf`. */
export const isNoValue = (cell: string): boolean => USUAL_MARKERS.includes(cell) || /^(?:nan|-?inf)$/.test(cell);
const isWord = (cell: string | null | undefined): boolean =>
  !!cell?.trim() && !isNumber(cell) && !isNoValue(cell.trim());
const filled = (row: Row): number => row.filter((cell) => cell?.trim()).length;
const isNames = (row: Row): boolean => row.filter(isWord).length * 2 >= row.length && !row.some(isNumber);

/** The most common number of cells, the largest on a tie, and how many rows have it. */
export function commonWidth(widths: readonly number[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return { width, count };
}

/** Whether `row` has numbers, and no words, in the columns where the rows below have numbers. */
function looksLikeData(row: Row, below: readonly Row[]): boolean {
  // pandas calls unnamed columns 0, 1, 2…
  const names = row.filter((cell, column) => cell || column > 0);
  if (names.length > 1 && names.every((cell, column) => cell === String(column))) return false;
  const sample = below.slice(0, 20);
  const numeric = row.filter((_, column) => {
    const cells = sample.map((other) => other[column]);
    return cells.filter(isNumber).length > cells.filter(isWord).length;
  });
  if (sample.length === 0) return row.every(isNumber);
  return numeric.some(isNumber) && !numeric.some(isWord);
}

/** The first row of full width with at least half of its cells filled, unless its neighbours show otherwise. */
function findFirstRow(rows: readonly Row[], width: number): number {
  const first = Math.max(
    0,
    rows.findIndex((row) => row.length >= width && filled(row) * 2 >= width),
  );
  const [above, row = [], next] = [rows[first - 1], rows[first], rows[first + 1]];
  if (above && above.length > 1 && above.length * 2 >= width && isNames(above)) {
    // A header that is narrower than its rows must not pass for a title.
    if (looksLikeData(row, rows.slice(first + 1))) return first - 1;
  }
  const numbersFollow = rows.slice(first + 2, first + 12).some((later) => later.some(isNumber));
  const isTitle = next?.length === width && isNames(next) && numbersFollow && filled(row) !== filled(next);
  return isTitle && (row.length > width || filled(row) < filled(next)) ? first + 1 : first;
}

function hasHeader(row: Row, below: readonly Row[], given: readonly string[] | undefined): boolean {
  if (!given) return !looksLikeData(row, below);
  const same = (name: string, column: number): boolean => row[column]?.trim().toLowerCase() === name.toLowerCase();
  return given.some(same) || (isNames(row) && below.some((other) => other.some(isNumber)));
}

/** `rows` start after any lines that the analyst chose to skip. */
export function findLayout(rows: readonly Row[], options: DataOptions): Layout {
  const common = commonWidth(rows.map(({ length }) => length)).width;
  const first = options.skip !== undefined || options.header === false ? 0 : findFirstRow(rows, common);
  const row = rows[first] ?? [];
  const header = options.header ?? hasHeader(row, rows.slice(first + 1), options.columns);
  if (header) return { first, header, width: row.length };
  // Without a header nothing tells a title from a row with few cells filled, so only narrower lines are passed over.
  const full = first === 0 ? 0 : rows.findIndex(({ length }) => length >= common);
  return { first: full, header, width: Math.max(common, rows[full]?.length ?? 0) };
}

export function checkWidth(width: number, file: string): void {
  if (width <= LIMITS.columns) return;
  throw new InputError({
    file,
    cause: `The table has ${width} columns, and the limit is ${LIMITS.columns}.`,
    remedy: 'Leave out the columns that the model does not use, or save sparse data as LibSVM.',
  });
}

/** The analyst's names, or else the header's, or else "column 1", "column 2"… */
export function columnNames(width: number, header: Row | undefined, options: DataOptions): string[] {
  const { columns, path } = options;
  if (!columns) return Array.from({ length: width }, (_, at) => (header ? (header[at] ?? '') : `column ${at + 1}`));
  if (columns.length === width) return columns;
  throw new InputError({
    file: path,
    cause: `"data.columns" has ${columns.length} names, and the table has ${width} columns.`,
    remedy: 'Give one name for each column, or correct the reading option "delimiter".',
    need: { kind: 'reading', option: 'columns' },
  });
}

/** Says so where the first row was taken for data without being told. */
export function layoutWarnings({ header }: Layout, options: DataOptions): string[] {
  if (header || options.header === false || options.columns) return [];
  return [
    'The first row holds numbers, so it is read as data. If it is a header, turn on the reading option "header".',
  ];
}
