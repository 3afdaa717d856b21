import type { CodedText } from '../dataset/dataset';
import type { Scalar, ValueType } from '../plan/expression';
import type { Values } from './scores';
import type { Scratch } from './scratch';

export function isText(values: Values): values is CodedText {
  return !ArrayBuffer.isView(values);
}

export function lengthOf(values: Values): number {
  return isText(values) ? values.codes.length : values.length;
}

/** One row's value, with a boolean as 1 or 0 and missing as null. */
export function valueAt(values: Values, row: number): string | number | null {
  if (isText(values)) return values.texts[values.codes[row]!] ?? null;
  return Number.isNaN(values[row]) ? null : values[row]!;
}

const toNumber = (value: Scalar | null): number => (value === null ? NaN : Number(value));

export function repeatedText(text: string | null, length: number): CodedText {
  return { codes: new Int32Array(length).fill(text === null ? -1 : 0), texts: text === null ? [] : [text] };
}

export function tabulate(type: ValueType, length: number, valueOf: (row: number) => Scalar | null): Values {
  if (type !== 'string') {
    const numbers = new Float64Array(length);
    for (let row = 0; row < length; row++) numbers[row] = toNumber(valueOf(row));
    return numbers;
  }
  const positions = new Map<string, number>();
  const codes = new Int32Array(length);
  for (let row = 0; row < length; row++) {
    const text = valueOf(row) as string | null;
    if (text !== null && !positions.has(text)) positions.set(text, positions.size);
    codes[row] = text === null ? -1 : positions.get(text)!;
  }
  return { codes, texts: [...positions.keys()] };
}

function recode(codes: Int32Array, byCodePlusOne: Int32Array): Int32Array {
  const recoded = new Int32Array(codes.length);
  for (let row = 0; row < codes.length; row++) recoded[row] = byCodePlusOne[codes[row]! + 1]!;
  return recoded;
}

function decode(codes: Int32Array, byCodePlusOne: Float64Array, numbers: Float64Array): Float64Array {
  for (let row = 0; row < codes.length; row++) numbers[row] = byCodePlusOne[codes[row]! + 1]!;
  return numbers;
}

/** Applies `change` to every row, asking it only once for each distinct text. */
export function mapValues(
  values: Values,
  type: ValueType,
  change: (value: string | number | null) => Scalar | null,
  scratch?: Scratch,
): Values {
  if (!isText(values)) return tabulate(type, values.length, (row) => change(valueAt(values, row)));
  const { codes, texts } = values;
  const changed = tabulate(type, texts.length + 1, (code) => change(texts[code - 1] ?? null));
  if (isText(changed)) return { codes: recode(codes, changed.codes), texts: changed.texts };
  return decode(codes, changed, scratch?.column() ?? new Float64Array(codes.length));
}
