// Just enough of WebAssembly's binary format to write the kernel as TypeScript, with no build step and no binary.

/** The bytes of instructions, nested as they were put together. As an operand, a number stands for an i32 constant. */
export type Code = (number | Code)[];
type Operand = Code | number;

export const I32 = 0x7f;
export const I64 = 0x7e;
export const V128 = 0x7b;

/** Integers are in LEB128. */
function signed(value: bigint): number[] {
  const low = Number(value & 0x7fn);
  const rest = value >> 7n;
  return rest === (low & 0x40 ? -1n : 0n) ? [low] : [low | 0x80, ...signed(rest)];
}

const unsigned = (value: number): number[] =>
  value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
const code = (operand: Operand): Code => (typeof operand === 'number' ? [0x41, signed(BigInt(operand))] : operand);
const instruction =
  (...opcode: number[]) =>
  (...operands: Operand[]): Code => [operands.map(code), opcode];
/** Takes the address, a constant offset from it, and for a store the value. */
const access =
  (...opcode: number[]) =>
  (address: Operand, offset = 0, ...value: Operand[]): Code =>
    instruction(...opcode, 0, ...unsigned(offset))(address, ...value);
const simd = (opcode: number): number[] => [0xfd, ...unsigned(opcode)];

export const select = instruction(0x1b);
export const i32 = {
  load: access(0x28),
  load8: access(0x2d),
  store: access(0x36),
  store8: access(0x3a),
  loadSigned8: access(0x2c),
  lessThan: instruction(0x49),
  greaterThanSigned: instruction(0x4a),
  add: instruction(0x6a),
  sub: instruction(0x6b),
  or: instruction(0x72),
  xor: instruction(0x73),
  shl: instruction(0x74),
  shr: instruction(0x76),
};
export const i64 = {
  constant: (value: bigint): Code => [0x42, signed(value)],
  load: access(0x29),
  lessThan: instruction(0x53),
  sub: instruction(0x7d),
  and: instruction(0x83),
  xor: instruction(0x85),
  shr: instruction(0x87),
};
export const f32 = { load: access(0x2a), store: access(0x38), add: instruction(0x92) };
export const f64 = { load: access(0x2b), store: access(0x39), add: instruction(0xa0) };
/** Sixteen bytes at once. A comparison gives -1 for true. */
export const bytes = {
  load: access(...simd(0)),
  loadSplat: access(...simd(7)),
  store: access(...simd(11)),
  swizzle: instruction(...simd(14)),
  equal: instruction(...simd(35)),
  greaterThanSigned: instruction(...simd(39)),
  and: instruction(...simd(78)),
  or: instruction(...simd(80)),
  /** The first's bits where the third's are set, and else the second's. */
  select: instruction(...simd(82)),
  sub: instruction(...simd(113)),
  max: instruction(...simd(121)),
};
/** Two doubles at once. */
export const doubles = {
  constant: (value: number): Code => [simd(12), [...new Uint8Array(Float64Array.of(value, value).buffer)]],
  equal: instruction(...simd(71)),
  notEqual: instruction(...simd(72)),
  lessThan: instruction(...simd(73)),
  greaterThan: instruction(...simd(74)),
  lessOrEqual: instruction(...simd(75)),
  greaterOrEqual: instruction(...simd(76)),
  toSingles: instruction(...simd(94)),
  fromSingles: instruction(...simd(95)),
  abs: instruction(...simd(236)),
  add: instruction(...simd(240)),
  sub: instruction(...simd(241)),
  mul: instruction(...simd(242)),
  div: instruction(...simd(243)),
  min: instruction(...simd(244)),
  max: instruction(...simd(245)),
};

/** Runs the body once, and again while the condition holds. */
export function repeat(body: Code[], condition: Code): Code {
  return [0x03, 0x40, body, condition, 0x0d, 0, 0x0b];
}

/** A parameter or a local. As Code, it is its value. */
export type Variable = Code & { set(value: Operand): Code };

export interface WasmFunction {
  parameters: number;
  localTypes: number[];
  body: Code;
}

function variable(index: number): Variable {
  const set = (value: Operand): Code => instruction(0x21, ...unsigned(index))(value);
  return Object.assign([0x20, ...unsigned(index)], { set });
}

/** A function that returns nothing. It has an i32 parameter for each argument of `write` after the first. */
export function wasmFunction(
  write: (local: (type: number) => Variable, ...parameters: Variable[]) => Code[],
): WasmFunction {
  const parameters = write.length - 1;
  const localTypes: number[] = [];
  const local = (type: number): Variable => variable(parameters + localTypes.push(type) - 1);
  const body = write(local, ...Array.from({ length: parameters }, (_, index) => variable(index)));
  return { parameters, localTypes, body };
}

function flatten(nested: Code, flat: number[] = []): number[] {
  for (const part of nested) {
    if (typeof part === 'number') flat.push(part);
    else flatten(part, flat);
  }
  return flat;
}

/** A module that imports `env.memory` and exports the functions. */
export function assemble(functions: Record<string, WasmFunction>): Uint8Array<ArrayBuffer> {
  const sized = (content: Code): Code => {
    const flat = flatten(content);
    return [unsigned(flat.length), flat];
  };
  const list = (items: Code[]): Code => [unsigned(items.length), items];
  const section = (id: number, items: Code[]): Code => [id, sized(list(items))];
  const name = (text: string): Code => sized([...text].map((character) => character.charCodeAt(0)));
  const all = Object.values(functions);
  const types = all.map(({ parameters }) => [0x60, sized(new Array<number>(parameters).fill(I32)), 0]);
  const typeIndices = all.map((_, index) => [index]);
  const exported = Object.keys(functions).map((key, index) => [name(key), 0, index]);
  const bodies = all.map(({ localTypes, body }) => sized([list(localTypes.map((type) => [1, type])), body, 0x0b]));
  const sections = [
    section(1, types),
    section(2, [[name('env'), name('memory'), 2, 0, 1]]),
    section(3, typeIndices),
    section(7, exported),
    section(10, bodies),
  ];
  return Uint8Array.from(flatten([[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0], sections]));
}
