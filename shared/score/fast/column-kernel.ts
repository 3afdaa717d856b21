// The commonest functions of number-functions.ts again, two rows to an instruction and with no branch.
import type { ColumnFunctionName } from '../number-functions';
import { assemble, bytes, doubles, I32, i32, repeat, V128, wasmFunction } from './wasm';
import type { Code, WasmFunction } from './wasm';

/** A function goes through this many bytes at a turn, so a column's room is a multiple of it. */
export const TURN_BYTES = 64;

/** Takes addresses. The operands that a function has no use for are not read. */
export type ColumnKernel = Partial<
  Record<ColumnFunctionName, (length: number, out: number, a: number, b: number, c: number) => void>
>;

type Formula = (a: Code, b: Code, c: Code) => Code;

const ONE = doubles.constant(1);
/** A comparison sets every bit for true, and a double of all ones is a NaN. */
const whereMissing = (x: Code): Code => doubles.notEqual(x, x);
const asNumber = (mask: Code): Code => bytes.and(mask, ONE);
const comparison =
  (compare: (a: Code, b: Code) => Code): Formula =>
  (a, b) =>
    bytes.or(asNumber(compare(a, b)), bytes.or(whereMissing(a), whereMissing(b)));
const binary =
  (operation: (a: Code, b: Code) => Code): Formula =>
  (a, b) =>
    operation(a, b);

/** A formula declares as many parameters as it reads columns. */
export const FORMULAS: Partial<Record<ColumnFunctionName, Formula>> = {
  '+': binary(doubles.add),
  sum: binary(doubles.add),
  '-': binary(doubles.sub),
  '*': binary(doubles.mul),
  '/': binary(doubles.div),
  min: binary(doubles.min),
  max: binary(doubles.max),
  and: binary(doubles.min),
  or: binary(doubles.max),
  equal: comparison(doubles.equal),
  notEqual: comparison(doubles.notEqual),
  lessThan: comparison(doubles.lessThan),
  lessOrEqual: comparison(doubles.lessOrEqual),
  greaterThan: comparison(doubles.greaterThan),
  greaterOrEqual: comparison(doubles.greaterOrEqual),
  abs: (x) => doubles.abs(x),
  not: (x) => doubles.sub(ONE, x),
  float32: (x) => doubles.fromSingles(doubles.toSingles(x)),
  isMissing: (x) => asNumber(whereMissing(x)),
  isSame: (a, b) => asNumber(doubles.equal(a, b)),
  choose: (test, then, otherwise) =>
    bytes.or(bytes.select(then, otherwise, doubles.equal(test, ONE)), whereMissing(test)),
};

function overColumn(formula: Formula): WasmFunction {
  return wasmFunction((local, length, out, a, b, c) => {
    const end = local(I32);
    const addresses = [a, b, c].slice(0, formula.length);
    const operands = [local(V128), local(V128), local(V128)] as const;
    const twoRows = (offset: number): Code => [
      addresses.map((address, index) => operands[index]!.set(bytes.load(address, offset))),
      bytes.store(out, offset, formula(...operands)),
    ];
    return [
      end.set(i32.add(out, i32.shl(length, 3))),
      repeat(
        [[0, 16, 32, 48].map(twoRows), [out, ...addresses].map((address) => address.set(i32.add(address, TURN_BYTES)))],
        i32.lessThan(out, end),
      ),
    ];
  });
}

export function columnKernelFor(memory: WebAssembly.Memory): ColumnKernel {
  const functions = Object.entries(FORMULAS).map(([name, formula]) => [name, overColumn(formula)] as const);
  const module = new WebAssembly.Module(assemble(Object.fromEntries(functions)));
  return new WebAssembly.Instance(module, { env: { memory } }).exports as ColumnKernel;
}
