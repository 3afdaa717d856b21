// The SIMD kernel. It is the same for every model: a forest is only the records that it reads (see program.ts).
// A "line" is one byte for each row of a block.
import { assemble, bytes, f32, f64, I32, i32, I64, i64, repeat, select, V128, wasmFunction } from './wasm';
import type { Code, Variable, WasmFunction } from './wasm';

export const BLOCK = 128;
/** The rank of a missing value, after those of the 255 thresholds that one pair of lines can tell apart. */
export const MISSING_RANK = 256;
/** Bytes in each kind of record. */
export const RECORD = { set: 28, twig: 24, fork: 20, step: 16 } as const;

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
const advance = (variable: Variable, by: number | Code): Code => variable.set(i32.add(variable, by));
const overLine = (make: (offset: number) => Code): Code => times(BLOCK / 16, (part) => make(part * 16));

/** Loads a record's leading words, which are addresses. */
const loadWords = (record: Variable, words: Variable[]): Code =>
  words.map((word, index) => word.set(i32.load(record, index * 4)));

/**
 * Ranks a block of doubles among sorted thresholds, and writes two lines: what each of two tables holds for the rank.
 * The search is branch-free, on integers that order as the doubles do, and four rows at a time hide its latency.
 */
const rank = wasmFunction((local, values, search, searchBytes, tables, lines) => {
  const lanes = times(4, () => ({ size: local(I64), key: local(I64), at: local(I32) }));
  const [end, sign] = [local(I32), local(I64)];
  return [
    end.set(i32.add(lines, BLOCK)),
    repeat(
      [
        lanes.map(({ size, key, at }, lane) => [
          key.set(i64.load(values, lane * 8)),
          size.set(i64.and(key, i64.constant(2n ** 63n - 1n))),
          sign.set(i64.shr(key, i64.constant(63n))),
          key.set(i64.sub(i64.xor(size, sign), sign)),
          at.set(8),
        ]),
        repeat(
          lanes.map(({ key, at }) =>
            at.set(i32.add(i32.shl(at, 1), i32.shl(i64.lessThan(i64.load(i32.add(search, at)), key), 3))),
          ),
          i32.lessThan(lanes[0]!.at, searchBytes),
        ),
        lanes.map(({ size, at }, lane) => [
          at.set(
            i32.add(
              tables,
              select(
                MISSING_RANK,
                i32.shr(i32.sub(at, searchBytes), 3),
                i64.lessThan(i64.constant(0x7ffn << 52n), size),
              ),
            ),
          ),
          i32.store8(lines, lane, i32.load8(at)),
          i32.store8(lines, BLOCK + lane, i32.load8(at, MISSING_RANK + 1)),
        ]),
        advance(values, 32),
        advance(lines, 4),
      ],
      i32.lessThan(lines, end),
    ),
  ];
});

/** Record: the members' pair of lines, a line to narrow, the target line, 16 bytes of bits. Leaves 0 for a member. */
const sets = wasmFunction((local, record, end) => {
  const [members, before, target, bits, zero] = [local(I32), local(I32), local(I32), local(V128), local(V128)];
  const isOutside = (offset: number): Code =>
    bytes.equal(bytes.and(bytes.swizzle(bits, bytes.load(members, offset)), bytes.load(members, BLOCK + offset)), zero);
  return [
    repeat(
      [
        loadWords(record, [members, before, target]),
        bits.set(bytes.load(record, 12)),
        overLine((offset) => bytes.store(target, offset, bytes.and(isOutside(offset), bytes.load(before, offset)))),
        advance(record, RECORD.set),
      ],
      i32.lessThan(record, end),
    ),
  ];
});

const goesRight = (line: Variable, offset: number, threshold: Variable): Code =>
  bytes.greaterThanSigned(bytes.load(line, offset), threshold);

/**
 * Leaves are numbered from left to right, so a node's leaf is max(left's, goes right & right's).
 * A twig is up to three splits over four leaves. Record: their lines, the target line, their thresholds, and the first
 * leaf on each side.
 */
const twigs = wasmFunction((local, record, end) => {
  const [top, left, right, target] = [local(I32), local(I32), local(I32), local(I32)];
  const constants = [local(V128), local(V128), local(V128), local(V128), local(V128)] as const;
  const [topBound, leftBound, rightBound, leftLeaf, rightLeaf] = constants;
  const leafOf = (offset: number): Code =>
    bytes.max(
      bytes.sub(leftLeaf, goesRight(left, offset, leftBound)),
      bytes.and(goesRight(top, offset, topBound), bytes.sub(rightLeaf, goesRight(right, offset, rightBound))),
    );
  return [
    repeat(
      [
        loadWords(record, [top, left, right, target]),
        constants.map((constant, index) => constant.set(bytes.loadSplat(record, 16 + index))),
        overLine((offset) => bytes.store(target, offset, leafOf(offset))),
        advance(record, RECORD.twig),
      ],
      i32.lessThan(record, end),
    ),
  ];
});

/** One split above twigs or other forks. Record: its line, its children's lines, the target line, its threshold. */
const forks = wasmFunction((local, record, end) => {
  const [line, left, right, target, bound] = [local(I32), local(I32), local(I32), local(I32), local(V128)];
  const leafOf = (offset: number): Code =>
    bytes.max(bytes.load(left, offset), bytes.and(goesRight(line, offset, bound), bytes.load(right, offset)));
  return [
    repeat(
      [
        loadWords(record, [line, left, right, target]),
        bound.set(bytes.loadSplat(record, 16)),
        overLine((offset) => bytes.store(target, offset, leafOf(offset))),
        advance(record, RECORD.fork),
      ],
      i32.lessThan(record, end),
    ),
  ];
});

/**
 * For a tree with too many leaves to number in a byte: all rows step down together until none moves. `places` holds
 * each row's record: a line, a threshold and two children. A leaf is its own child, with its value's address for the right.
 */
const walk = wasmFunction((local, root, places) => {
  const [row, place, next, moved] = [local(I32), local(I32), local(I32), local(I32)];
  const slot = i32.add(places, i32.shl(row, 2));
  const isRight = i32.greaterThanSigned(i32.loadSigned8(i32.add(i32.load(place), row)), i32.loadSigned8(place, 4));
  const overRows = (...body: Code[]): Code => [
    row.set(0),
    repeat([...body, advance(row, 1)], i32.lessThan(row, BLOCK)),
  ];
  return [
    overRows(i32.store(slot, 0, root)),
    repeat(
      [
        moved.set(0),
        overRows(
          place.set(i32.load(slot)),
          next.set(i32.load(i32.add(place, i32.shl(isRight, 2)), 8)),
          i32.store(slot, 0, next),
          moved.set(i32.or(moved, i32.xor(next, place))),
        ),
      ],
      moved,
    ),
  ];
});

const ROWS_PER_TURN = 16;

/** Add each row's leaf to its sum: by a line of leaf numbers, and by the places where a walk ended. */
function adders(float: typeof f32, shift: number): [WasmFunction, WasmFunction] {
  const add = (sums: Variable, row: number, address: Code): Code =>
    float.store(sums, row << shift, float.add(float.load(sums, row << shift), float.load(address)));
  const adder = (leafBytes: number, valueOf: (leaves: Variable, row: number, values: Variable) => Code): WasmFunction =>
    wasmFunction((local, leaves, sums, values) => {
      const end = local(I32);
      const turn = times(ROWS_PER_TURN, (row) => add(sums, row, valueOf(leaves, row, values)));
      return [
        end.set(i32.add(sums, BLOCK << shift)),
        repeat(
          [turn, advance(leaves, ROWS_PER_TURN * leafBytes), advance(sums, ROWS_PER_TURN << shift)],
          i32.lessThan(sums, end),
        ),
      ];
    });
  return [
    adder(1, (line, row, values) => i32.add(values, i32.shl(i32.load8(line, row), shift))),
    adder(4, (places, row) => i32.load(i32.load(places, row * 4), 12)),
  ];
}

export interface Kernel {
  rank(values: number, search: number, searchBytes: number, tables: number, lines: number): void;
  sets(record: number, end: number): void;
  twigs(record: number, end: number): void;
  forks(record: number, end: number): void;
  walk(root: number, places: number): void;
  addLeaves32(line: number, sums: number, values: number): void;
  addLeaves64(line: number, sums: number, values: number): void;
  addPlaces32(places: number, sums: number): void;
  addPlaces64(places: number, sums: number): void;
}

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  const [addLeaves32, addPlaces32] = adders(f32, 2);
  const [addLeaves64, addPlaces64] = adders(f64, 3);
  return new WebAssembly.Module(
    assemble({ rank, sets, twigs, forks, walk, addLeaves32, addLeaves64, addPlaces32, addPlaces64 }),
  );
}

export function kernelFor(memory: WebAssembly.Memory): Kernel {
  return new WebAssembly.Instance((compiled ??= compile()), { env: { memory } }).exports as unknown as Kernel;
}
