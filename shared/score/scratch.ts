// Columns for the parts of an expression. Long ones lie in WebAssembly's memory, which is reused and has SIMD.
import { lazy } from '../lazy';
import { columnKernelFor, TURN_BYTES } from './fast/column-kernel';
import { COLUMN_FUNCTIONS } from './number-functions';
import type { ColumnFunctionName } from './number-functions';

/** Fewer rows, such as a page of the preview, do not repay assembling the kernel. */
export const LEAST_ROWS_FOR_KERNEL = 256;
/** 64 MB, taken only as it is used. It never grows: V8 reads typed arrays more slowly once one has been detached. */
const ARENA_PAGES = 1024;

const arena = lazy(() => {
  const memory = new WebAssembly.Memory({ initial: ARENA_PAGES });
  return { buffer: memory.buffer, kernel: columnKernelFor(memory), used: 0 };
});

/** Lends columns until it is released, the latest Scratch first. Columns that find no room are plain arrays. */
export class Scratch {
  private readonly arena: ReturnType<typeof arena> | undefined;
  private readonly usedBefore: number;
  private readonly constants = new Map<number | string, Float64Array>();
  private readonly copies = new Map<Float64Array, Float64Array>();

  constructor(readonly length: number) {
    this.arena = length < LEAST_ROWS_FOR_KERNEL ? undefined : arena();
    this.usedBefore = this.arena?.used ?? 0;
  }

  constant(value: number): Float64Array {
    // A Map takes -0 for 0.
    const key = Object.is(value, -0) ? '-0' : value;
    if (!this.constants.has(key)) this.constants.set(key, this.column().fill(value));
    return this.constants.get(key)!;
  }

  /** `out` may be a column that an earlier call returned, and that nothing else reads. */
  apply(name: ColumnFunctionName, operands: Float64Array[], out: Float64Array = this.column()): Float64Array {
    const quick = this.arena?.kernel[name];
    const addresses = quick && this.holds(out) ? operands.map((operand) => this.addressOf(operand)) : [-1];
    if (addresses.includes(-1)) COLUMN_FUNCTIONS[name]!(out, operands[0]!, operands[1]!, operands[2]!);
    else quick!(this.length, out.byteOffset, addresses[0]!, addresses[1] ?? 0, addresses[2] ?? 0);
    return out;
  }

  /** Its contents are arbitrary. */
  column(): Float64Array {
    return this.lend() ?? new Float64Array(this.length);
  }

  release(): void {
    if (this.arena) this.arena.used = this.usedBefore;
  }

  /** Releases all but one column. That one is then lent by the Scratch before this, or else is an array of its own. */
  releaseAllBut(column: Float64Array, before?: Scratch): Float64Array {
    this.release();
    if (!this.holds(column)) return column;
    // Half of the room is left for the parts of later expressions.
    if (!before || this.usedBefore > this.arena!.buffer.byteLength / 2) return column.slice();
    const kept = before.column();
    kept.set(column);
    return kept;
  }

  private holds({ buffer }: Float64Array): boolean {
    return buffer === this.arena?.buffer;
  }

  /** Undefined once the arena is full. */
  private lend(): Float64Array | undefined {
    const { arena, length } = this;
    const room = Math.ceil((length * Float64Array.BYTES_PER_ELEMENT) / TURN_BYTES) * TURN_BYTES;
    if (!arena || arena.used + room > arena.buffer.byteLength) return undefined;
    return new Float64Array(arena.buffer, (arena.used += room) - room, length);
  }

  /** Copies a field's column in if need be. -1 if there is no room for it. */
  private addressOf(column: Float64Array): number {
    if (this.holds(column)) return column.byteOffset;
    if (!this.copies.has(column)) {
      const copy = this.lend();
      if (!copy) return -1;
      copy.set(column);
      this.copies.set(column, copy);
    }
    return this.copies.get(column)!.byteOffset;
  }
}
