// "1,549" is two different numbers, so a column's style is settled on its first rows and then held to.
import { InputError, quote } from '../../problem';
import { otherMark, parseNumber, styleOf } from './parse-text';
import type { DecimalMark } from './parse-text';

export interface NumberStyle {
  mark: DecimalMark;
  /** What says so: the analyst, the column's own first cells, the other columns, or nothing. */
  basis: 'chosen' | 'column' | 'file' | 'none';
  /** One of the first cells that would be another number in the other style. */
  ambiguous?: string;
}

const MARK_NAMES: Record<DecimalMark, string> = { '.': 'a decimal point', ',': 'a decimal comma' };
const CHOOSE_DECIMAL = 'Set the reading option "decimal" to "." or ",".';

const CLEAR_LEAD = 100;

interface Evidence {
  /** How many more cells fit only a point than only a comma. */
  lead: number;
  ambiguous?: string;
  /** Whether it is mostly numbers. Only then does it speak for other columns. */
  numeric: boolean;
}

function evidenceOf(texts: Iterable<string | null>): Evidence {
  const counts = { '.': 0, ',': 0, either: 0, both: 0, none: 0 };
  let ambiguous: string | undefined;
  for (const text of texts) {
    if (!text) continue;
    const style = styleOf(text);
    counts[style]++;
    if (style === 'both') ambiguous ??= text;
    if (Math.abs(counts['.'] - counts[',']) >= CLEAR_LEAD) break;
  }
  const numbers = counts['.'] + counts[','] + counts.either + counts.both;
  return { lead: counts['.'] - counts[','], ambiguous, numeric: numbers > counts.none };
}

/** The style of each column, from its first cells. */
export function settleStyles(columns: readonly Iterable<string | null>[], chosen?: DecimalMark): NumberStyle[] {
  if (chosen) return columns.map(() => ({ mark: chosen, basis: 'chosen' }));
  const evidence = columns.map(evidenceOf);
  const markOf = ({ lead }: Evidence): DecimalMark => (lead < 0 ? ',' : '.');
  const marks = [...new Set(evidence.filter(({ lead, numeric }) => lead !== 0 && numeric).map(markOf))];
  const usual: NumberStyle = marks.length === 1 ? { mark: marks[0]!, basis: 'file' } : { mark: '.', basis: 'none' };
  return evidence.map((own) => ({
    ...(own.lead === 0 ? usual : { mark: markOf(own), basis: 'column' }),
    ambiguous: own.ambiguous,
  }));
}

/** The mark of most of the columns that show one. */
export function usualMark(styles: readonly NumberStyle[]): DecimalMark {
  const shown = styles.filter(({ basis }) => basis === 'column' || basis === 'chosen');
  return shown.filter(({ mark }) => mark === ',').length * 2 > shown.length ? ',' : '.';
}

/** Says how a column was read where its own cells leave that open. A point is doubted only if commas are likely. */
export function styleDoubt(name: string, style: NumberStyle, commasLikely: boolean): string | undefined {
  const { mark, basis, ambiguous } = style;
  if (!ambiguous || basis === 'column' || basis === 'chosen') return undefined;
  if (mark === '.' && ambiguous.includes('.') && (basis === 'file' || !commasLikely)) return undefined;
  return (
    `No cell near the top of column ${quote(name)} shows its decimal mark, so ${quote(ambiguous)} is read as ` +
    `${parseNumber(ambiguous, mark)}. If it means ${parseNumber(ambiguous, otherMark(mark))}, set the reading ` +
    `option "decimal" to "${otherMark(mark)}".`
  );
}

/** A column of one batch, as far as a message about one of its cells needs it. */
export interface StyledColumn {
  name: string;
  style: NumberStyle;
  file?: string;
  placeOf(row: number): string;
}

/** Reads the cells that the quick readers pass over, and stops where one of them puts the column's style in doubt. */
export class StyledReader {
  private ambiguous: string | undefined;

  constructor(
    private readonly column: StyledColumn,
    private readonly length: number,
    private readonly text: (row: number) => string | null,
  ) {}

  read(row: number): number {
    const text = this.text(row);
    if (text === null) return NaN;
    const { mark, basis } = this.column.style;
    const value = parseNumber(text, mark);
    if (basis === 'chosen') return value;
    if (Number.isNaN(value)) {
      if (/[.,]/.test(text) && styleOf(text) !== 'none') this.contradicted(row, text);
    } else if (basis === 'none' && text.includes(',') && styleOf(text) === 'both') {
      const readings = `${value} or ${parseNumber(text, ',')}`;
      this.refuse(row, `${quote(text)} could be ${readings}, and nothing near the top of the file shows which.`);
    }
    return value;
  }

  /** A stray cell in a settled column spoils only itself, unless other cells depend on which style is right. */
  private contradicted(row: number, text: string): void {
    const { mark, basis, ambiguous } = this.column.style;
    const found = `${quote(text)} has ${MARK_NAMES[otherMark(mark)]}`;
    this.ambiguous ??= ambiguous ?? this.findAmbiguous();
    if (this.ambiguous) {
      this.refuse(row, `${found}, but ${quote(this.ambiguous)} in the same column was read with ${MARK_NAMES[mark]}.`);
    }
    if (basis !== 'column') this.refuse(row, `${found}, but the column was read with ${MARK_NAMES[mark]} so far.`);
  }

  private findAmbiguous(): string {
    for (let row = 0; row < this.length; row++) {
      const text = this.text(row);
      if (text !== null && styleOf(text) === 'both') return text;
    }
    return '';
  }

  private refuse(row: number, cause: string): never {
    const { name, file } = this.column;
    const place = `${this.column.placeOf(row)}, column ${quote(name)}`;
    throw new InputError({ file, place, cause, remedy: CHOOSE_DECIMAL, need: { kind: 'reading', option: 'decimal' } });
  }
}
