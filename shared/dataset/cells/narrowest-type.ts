import type { DataColumn } from '../dataset';
import { parseBoolean, parseNumber } from '../numbers/parse-text';
import type { DecimalMark } from '../numbers/parse-text';

type ColumnType = DataColumn['type'];

/** A number with leading zeros is a code, which a numeric type would spoil. */
const CODE = /^0\d+$/;

function typeOf(text: string, mark: DecimalMark): ColumnType {
  if (parseBoolean(text) !== undefined) return 'boolean';
  const number = CODE.test(text) ? NaN : parseNumber(text, mark);
  if (Number.isNaN(number)) return 'string';
  return Number.isInteger(number) ? 'integer' : 'double';
}

export function widerType(first: ColumnType | undefined, second: ColumnType): ColumnType {
  if (first === undefined || first === second) return second;
  return [first, second].some((type) => type === 'string' || type === 'boolean') ? 'string' : 'double';
}

/** The narrowest type of the cells that are not missing, or undefined if all are. */
export function narrowestType(
  texts: Iterable<string | null>,
  markers: readonly string[],
  mark: DecimalMark,
): ColumnType | undefined {
  let type: ColumnType | undefined;
  for (const text of texts) {
    if (text && !markers.includes(text)) type = widerType(type, typeOf(text, mark));
    if (type === 'string') break;
  }
  return type;
}
