import { lazy } from '../../lazy';
import { InputError, quote, quoteAll } from '../../problem';
import { checkpoint } from '../../progress';
import type { Watch } from '../../progress';
import type { DataOptions } from '../../project/data-options';
import { batchOf, batchRows } from '../cells/batch';
import { codeTexts } from '../cells/cells';
import type { Batch, Cells, Dataset } from '../dataset';
import { StyledReader, usualMark } from '../numbers/number-style';
import type { NumberStyle, StyledColumn } from '../numbers/number-style';
import { READING_STAGE, wholePart } from '../parts';
import type { Part } from '../parts';
import { describeColumns } from '../table/describe-columns';
import type { FirstRows } from '../table/describe-columns';
import { columnNames, findLayout, layoutWarnings } from '../table/layout';
import { keepWarnings, lastRowWarning } from '../table/odd-rows';
import { Archive } from './archive';
import { sheetRows, sheetText } from './sheet-rows';
import type { SheetRow, SheetValue } from './sheet-rows';
import { readWorkbook } from './workbook';
import type { Sheet, Workbook } from './workbook';

const MOST_WORKBOOK_BYTES = 1024 ** 3;
const SAMPLE_ROWS = 1000;

interface SheetTable {
  workbook: Workbook;
  sheet: Sheet;
  /** The number of the last row above the data. */
  above: number;
  /** The sheet's column that is the table's first. */
  left: number;
  names: string[];
  styles: NumberStyle[];
  warnings: string[];
}

function refuseSheet({ archive, sheets }: Workbook, cause: string): never {
  const names = quoteAll(sheets.map(({ name }) => name));
  const remedy = sheets.length > 0 ? `Choose among ${names} with the reading option "sheet".` : 'Choose another file.';
  throw new InputError({ file: archive.file, cause, remedy, need: { kind: 'reading', option: 'sheet' } });
}

/** The chosen sheet, or else the first visible one that holds anything, with its first rows. */
async function chooseSheet(workbook: Workbook, chosen?: string): Promise<{ sheet: Sheet; rows: SheetRow[] }> {
  const candidates = workbook.sheets.filter(({ name, hidden }) => (chosen === undefined ? !hidden : name === chosen));
  if (chosen !== undefined && candidates.length === 0) refuseSheet(workbook, `There is no sheet ${quote(chosen)}.`);
  for (const sheet of candidates) {
    for await (const { rows } of sheetRows(workbook, sheet, SAMPLE_ROWS)) return { sheet, rows };
  }
  return refuseSheet(workbook, `${chosen === undefined ? 'Every visible sheet' : `Sheet ${quote(chosen)}`} is empty.`);
}

function sheetCells(values: (SheetValue | undefined)[], column: StyledColumn): Cells {
  const text = (row: number): string | null => sheetText(values[row]);
  // A stored number has no style, so it is kept from the reader.
  const reader = new StyledReader(column, values.length, (row) => (typeof values[row] === 'string' ? text(row) : null));
  const numberOf = (value: SheetValue | undefined, row: number): number =>
    typeof value === 'string' ? reader.read(row) : Number(typeof value === 'object' ? value.serial : value);
  return {
    text,
    numbers: lazy(() => Float64Array.from(values, numberOf)),
    coded: lazy(() => codeTexts(values.length, text)),
  };
}

async function* readBatches(table: SheetTable, watch: Watch): AsyncGenerator<Batch> {
  const { workbook, sheet, above, left, names, styles, warnings } = table;
  let start = 0;
  for await (const read of sheetRows(workbook, sheet, batchRows(names.length))) {
    await checkpoint(watch, READING_STAGE, read.fraction);
    const rows = read.rows.filter(({ number }) => number > above);
    if (rows.length === 0) continue;
    const common = { file: workbook.archive.file, placeOf: (row: number) => `row ${rows[row]!.number}` };
    const batch = batchOf(start, rows.length, (column) => {
      const cells = rows.map(({ values }) => values[left + column]);
      return sheetCells(cells, { ...common, name: names[column]!, style: styles[column]! });
    });
    const warning = lastRowWarning(batch, names.length, common.placeOf);
    if (warning) keepWarnings(warnings, [warning]);
    yield batch;
    start += rows.length;
  }
}

function filledColumns(rows: readonly SheetRow[]): number[] {
  const filled = new Set<number>();
  for (const { values } of rows) values.forEach((_, column) => filled.add(column));
  return [...filled].sort((a, b) => a - b);
}

/** Only the cells that are stored as text have a style. */
function firstRowsOf(rows: SheetRow[], left: number): FirstRows {
  const valueAt = (row: number, column: number): SheetValue | undefined => rows[row]!.values[left + column];
  return {
    length: rows.length,
    cells: (column) => ({ text: (row) => sheetText(valueAt(row, column)) }),
    isTyped: (row, column) => typeof valueAt(row, column) !== 'string',
  };
}

export async function openExcel(parts: Part[], options: DataOptions & { path: string }): Promise<Dataset> {
  const { path } = options;
  if (parts.length > 1) {
    throw new InputError({
      file: path,
      cause: 'This folder holds a workbook or a zip file among other files.',
      remedy: 'Choose a single file.',
    });
  }
  const workbook = await readWorkbook(
    await Archive.open(parts[0]!.path, await wholePart(parts[0]!, MOST_WORKBOOK_BYTES)),
  );
  const { sheet, rows: firstRows } = await chooseSheet(workbook, options.sheet);
  const rows = firstRows.filter(({ number }) => number > (options.skip ?? 0));
  if (rows.length === 0) refuseSheet(workbook, `Sheet ${quote(sheet.name)} has no rows after the skipped ones.`);

  const filled = filledColumns(rows);
  const layout = findLayout(
    rows.map(({ values }) => filled.map((column) => sheetText(values[column]))),
    options,
  );
  const first = rows[layout.first]!;
  const spanned = filledColumns(rows.slice(layout.first));
  const left = spanned[0]!;
  const width = spanned.at(-1)! + 1 - left;
  const header = layout.header ? Array.from(first.values.slice(left), sheetText) : undefined;
  const names = columnNames(width, header, options);
  const { columns, styles } = describeColumns(
    names,
    firstRowsOf(rows.slice(layout.first + (header ? 1 : 0)), left),
    options,
  );
  const warnings = layoutWarnings(layout, options);
  const table = { workbook, sheet, above: first.number - (header ? 0 : 1), left, names, styles, warnings };
  const { length } = workbook.sheets;
  return {
    path,
    format: 'excel',
    description: `Excel workbook, sheet ${quote(sheet.name)}${length > 1 ? ` (one of ${length})` : ''}`,
    reading: { sheet: sheet.name, skip: first.number - 1, header: layout.header, decimal: usualMark(styles) },
    sheets: workbook.sheets.map(({ name }) => name),
    columns,
    warnings,
    batches: (watch = {}) => readBatches(table, watch),
  };
}
