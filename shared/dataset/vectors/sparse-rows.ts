// Vectors kept sparse: memory follows the entries that are there, however wide the space.
import { cellsOfNumbers } from '../cells/cells';
import type { Cells, VectorCells } from '../dataset';

function doubled<T extends Int32Array | Float64Array>(array: T, larger: T): T {
  larger.set(array);
  return larger;
}

/** Collects entries row by row. Those of one index are chained, so that an index is read without a search. */
export class SparseRows implements VectorCells {
  readonly sizes: number[] = [];
  private rows = new Int32Array(1024);
  private values = new Float64Array(1024);
  private previous = new Int32Array(1024);
  private count = 0;
  private readonly latest = new Map<number, number>();
  /** What stands in place of a number, by entry. */
  private readonly entryTexts = new Map<number, string>();
  /** What stands in place of a vector, by row. */
  private readonly rowTexts = new Map<number, string>();

  constructor(private readonly length: number) {}

  /** Of two entries with the same index in a row, the last counts. `text` is given where the value is no number. */
  add(row: number, index: number, value: number, text?: string): void {
    const entry = this.count++;
    if (entry === this.rows.length) {
      this.rows = doubled(this.rows, new Int32Array(2 * entry));
      this.values = doubled(this.values, new Float64Array(2 * entry));
      this.previous = doubled(this.previous, new Int32Array(2 * entry));
    }
    this.rows[entry] = row;
    this.values[entry] = value;
    this.previous[entry] = this.latest.get(index) ?? -1;
    this.latest.set(index, entry);
    if (text !== undefined) this.entryTexts.set(entry, text);
  }

  /** Marks a row that holds no vector. Each of its entries is then invalid, as the sources fail on such a row. */
  spoil(row: number, text: string = '(no vector)'): void {
    this.rowTexts.set(row, text);
  }

  declareSize(size: number): void {
    if (!this.sizes.includes(size)) this.sizes.push(size);
  }

  indices(): number[] {
    return [...this.latest.keys()];
  }

  entry(index: number, absent: number): Cells {
    const numbers = new Float64Array(this.length).fill(absent);
    const texts = new Map<number, string>();
    for (let entry = this.latest.get(index) ?? -1, seen = -1; entry >= 0; entry = this.previous[entry]!) {
      const row = this.rows[entry]!;
      if (row === seen) continue;
      seen = row;
      numbers[row] = this.values[entry]!;
      if (Number.isNaN(numbers[row]) && this.entryTexts.has(entry)) texts.set(row, this.entryTexts.get(entry)!);
    }
    for (const row of this.rowTexts.keys()) numbers[row] = NaN;
    return cellsOfNumbers(numbers, (row) =>
      Number.isNaN(numbers[row]) ? (this.rowTexts.get(row) ?? texts.get(row) ?? null) : String(numbers[row]),
    );
  }
}
