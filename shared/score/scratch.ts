// Columns for the parts of an expression. Fresh memory for each part would cost more than the arithmetic does.

const MOST_KEPT = 32;
const spare: ArrayBufferLike[] = [];
const constants = new Map<number, Float64Array>();

/** Lends columns, whose contents are arbitrary, for the evaluation of one expression. */
export class Scratch {
  private readonly lent: Float64Array[] = [];

  constructor(readonly length: number) {}

  column(): Float64Array {
    const buffer = spare.pop();
    const fits = buffer && buffer.byteLength >= this.length * Float64Array.BYTES_PER_ELEMENT;
    const column = fits ? new Float64Array(buffer, 0, this.length) : new Float64Array(this.length);
    this.lent.push(column);
    return column;
  }

  /** A column of one value. It is shared, like every column that an expression gives, so nobody changes it. */
  constant(value: number): Float64Array {
    // A Map takes -0 for 0.
    if (Object.is(value, -0)) return this.column().fill(value);
    let column = constants.get(value);
    if (!column || column.length < this.length) {
      if (constants.size >= MOST_KEPT) constants.clear();
      constants.set(value, (column = new Float64Array(this.length).fill(value)));
    }
    return column.subarray(0, this.length);
  }

  /** Takes back every column but the result. */
  releaseAllBut(result: unknown): void {
    for (const column of this.lent) if (column !== result && spare.length < MOST_KEPT) spare.push(column.buffer);
  }
}
