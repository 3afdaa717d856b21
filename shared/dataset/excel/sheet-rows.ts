// A sheet's stored values, row by row. An error such as #REF! stays as text, so that it is invalid and not missing.
import { LIMITS } from '../../limits';
import { textOfValue } from '../table/value-text';
import type { Attributes, XmlListener } from './archive';
import { unescapeText } from './workbook';
import type { Sheet, Workbook } from './workbook';

const DAY_SECONDS = 86_400;

/** A number field reads a date as the number that is stored, and everything else sees its text. */
export type SheetValue = string | number | boolean | { serial: number; text: string | null };

export interface SheetRow {
  /** As the spreadsheet shows it, from 1. */
  number: number;
  /** By column, with holes for empty cells. */
  values: (SheetValue | undefined)[];
}

export function sheetText(value: SheetValue | undefined): string | null {
  return typeof value === 'object' ? value.text : textOfValue(value);
}

/** "AB7" is column 27. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 0x41; at++) column = column * 26 + (reference.charCodeAt(at) & 0x1f);
  if (column < 1 || column > LIMITS.columns) throw new Error(`a cell is at ${reference.slice(0, 20)}`);
  return column - 1;
}

class RowCollector implements XmlListener {
  /** Finished rows that hold something. */
  readonly rows: SheetRow[] = [];
  private row: SheetRow = { number: 0, values: [] };
  private column = -1;
  private cell: Attributes = {};
  private stored = '';
  private hasFormula = false;
  private collecting = false;
  private inGuide = false;

  constructor(private readonly workbook: Workbook) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      this.cell = attributes;
      this.stored = '';
      this.hasFormula = false;
    } else if (name === 'row') {
      this.row = { number: Number(attributes.r ?? this.row.number + 1), values: [] };
      this.column = -1;
    }
    this.hasFormula ||= name === 'f';
    this.inGuide ||= name === 'rPh';
    this.collecting = name === 'v' || (name === 't' && !this.inGuide);
  }

  text(text: string): void {
    if (this.collecting) this.stored += text;
  }

  close(name: string): void {
    this.collecting = false;
    this.inGuide &&= name !== 'rPh';
    if (name === 'row' && this.row.values.length > 0) this.rows.push(this.row);
    const value = name === 'c' ? this.value() : '';
    if (value !== '') this.row.values[this.column] = value;
  }

  private value(): SheetValue {
    const { stored, workbook } = this;
    const { t: type = 'n', s: style } = this.cell;
    if (stored === '') return this.hasFormula && type !== 'str' ? '(a formula that was never calculated)' : '';
    if (type === 'b') return stored === '1' || stored === 'true';
    if (type === 's') {
      const text = workbook.sharedStrings[Number(stored)];
      if (text === undefined) throw new Error(`row ${this.row.number} refers to a text that is not there`);
      return text;
    }
    const serial = type === 'n' ? Number(stored) : NaN;
    if (Number.isNaN(serial)) return unescapeText(stored);
    if (!workbook.dateStyles[Number(style ?? 0)]) return serial;
    const date = new Date(workbook.epoch + Math.round(serial * DAY_SECONDS) * 1000);
    return { serial, text: textOfValue(date) ?? stored };
  }
}

/** The rows that are not empty, `count` at a time, each time with the share of the sheet that has been read. */
export async function* sheetRows(
  workbook: Workbook,
  sheet: Sheet,
  count: number,
): AsyncGenerator<{ rows: SheetRow[]; fraction: number }> {
  const collector = new RowCollector(workbook);
  for await (const fraction of workbook.archive.stream(sheet.path, collector)) {
    while (collector.rows.length >= count) yield { rows: collector.rows.splice(0, count), fraction };
  }
  if (collector.rows.length > 0) yield { rows: collector.rows, fraction: 1 };
}
