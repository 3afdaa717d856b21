// Accumulators that are given a column batch by batch.
import type { InputField } from '../../plan/plan';
import { InputError } from '../../problem';
import { USUAL_MARKERS } from '../../project/data-options';
import { CellState } from '../../score/scores';
import type { TreatedColumn } from '../../score/scores';
import { treatColumn } from '../../score/treat';
import { cellsOfNumbers } from '../cells/cells';
import { narrowestType, widerType } from '../cells/narrowest-type';
import type { Cells, DataColumn } from '../dataset';
import { parseNumber } from '../numbers/parse-text';
import type { DecimalMark } from '../numbers/parse-text';
import type { Profile } from './profile';
import { NumberTally, TextTally } from './tallies';

const INVALID_EXAMPLES = 5;

const isValid = (state: number | undefined): boolean => state === CellState.valid || state === CellState.outlier;

/** Profiles a field's cells as they are before any replacement. */
export class FieldProfiler {
  private readonly counts = new Float64Array(Object.keys(CellState).length);
  private readonly invalidExamples = new Set<string>();
  private readonly texts = new TextTally();
  private readonly numbers = new NumberTally();
  private type: Profile['type'];

  /** `decimal` is the column's mark, by which a text field's cells could still be numbers. */
  constructor(
    private readonly field: InputField,
    private readonly decimal: DecimalMark = '.',
  ) {}

  /** `treated` is what `treatColumn` made of `cells`. */
  add({ states }: TreatedColumn, cells: Cells): void {
    for (let row = 0; row < states.length; row++) {
      this.counts[states[row]!]!++;
      if (states[row] === CellState.invalid && this.invalidExamples.size < INVALID_EXAMPLES) {
        this.invalidExamples.add(cells.text(row) ?? '');
      }
    }
    if (this.field.type === 'string') this.addTexts(states, cells);
    else this.addNumbers(states, cells);
  }

  finish(): Profile {
    const count = (state: keyof typeof CellState): number => this.counts[CellState[state]]!;
    const { type } = this.field;
    const tallied = (type === 'string' ? this.texts : this.numbers).finish();
    const { distinct, unique, top } = tallied;
    return {
      valid: count('valid') + count('outlier'),
      missing: count('missing'),
      invalid: count('invalid'),
      outliers: count('outlier'),
      ...(type === 'boolean'
        ? { distinct, unique, top: top.map((one) => ({ ...one, value: one.value === 1 })) }
        : tallied),
      invalidExamples: [...this.invalidExamples],
      type: this.type,
    };
  }

  private widenToTexts(cells: Cells): void {
    if (this.type === 'string') return;
    const type = narrowestType(cells.coded().texts, this.field.markers, this.decimal);
    if (type) this.type = widerType(this.type, type);
  }

  private addTexts(states: Uint8Array, cells: Cells): void {
    const { codes, texts } = cells.coded();
    const counts = new Int32Array(texts.length);
    for (let row = 0; row < codes.length; row++) if (isValid(states[row])) counts[codes[row]!]!++;
    counts.forEach((count, code) => count > 0 && this.texts.add(texts[code]!, count));
    this.widenToTexts(cells);
  }

  private addNumbers(states: Uint8Array, cells: Cells): void {
    const numbers = cells.numbers();
    const valid = new Float64Array(numbers.length);
    let [count, fractions, words, beyondOne] = [0, false, false, false];
    for (let row = 0; row < numbers.length; row++) {
      if (states[row] === CellState.missing) continue;
      const number = numbers[row]!;
      if (isValid(states[row])) valid[count++] = number;
      words ||= Number.isNaN(number);
      fractions ||= !Number.isInteger(number);
      beyondOne ||= number !== 0 && number !== 1;
    }
    this.numbers.add(valid.subarray(0, count));
    // Only the text tells 1 and 0 from true and false.
    if (!beyondOne) this.widenToTexts(cells);
    else this.type = widerType(this.type, words ? 'string' : fractions ? 'double' : 'integer');
  }
}

/** Profiles a column that feeds no field, as what its first rows suggest. Nothing in it can stop the reading. */
export class ColumnProfiler {
  private readonly field: InputField;
  private readonly profiler: FieldProfiler;

  constructor(
    private readonly column: DataColumn,
    markers: readonly string[] = USUAL_MARKERS,
  ) {
    const isNumber = column.type !== 'string' && column.type !== 'boolean';
    this.field = {
      name: column.name,
      kind: isNumber ? 'continuous' : 'categorical',
      type: isNumber ? 'double' : column.type,
      markers: [...markers],
      sentinels: [],
      invalid: { treat: 'asMissing' },
      outliers: { treat: 'asIs' },
      missing: { treat: 'asIs' },
    };
    this.profiler = new FieldProfiler(this.field, column.decimal);
  }

  add(cells: Cells): void {
    const readable = this.field.type === 'string' ? cells : this.withoutDoubts(cells);
    this.profiler.add(treatColumn(this.field, readable), readable);
  }

  finish(): Profile {
    return this.profiler.finish();
  }

  private withoutDoubts(cells: Cells): Cells {
    try {
      cells.numbers();
      return cells;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { codes, texts } = cells.coded();
      const numbers = Float64Array.from(codes, (code) => parseNumber(texts[code] ?? '', this.column.decimal ?? '.'));
      return cellsOfNumbers(numbers, (row) => cells.text(row));
    }
  }
}
