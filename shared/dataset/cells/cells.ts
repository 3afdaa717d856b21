// Cells over values that are already in memory.
import { lazy } from '../../lazy';
import type { Cells, CodedText } from '../dataset';
import { StyledReader } from '../numbers/number-style';
import type { StyledColumn } from '../numbers/number-style';
import { parseNumber } from '../numbers/parse-text';

type TextOf = (row: number) => string | null;

export function codeTexts(length: number, text: TextOf): CodedText {
  const codes = new Int32Array(length);
  const known = new Map<string, number>();
  for (let row = 0; row < length; row++) {
    const cell = text(row);
    let code = cell === null ? -1 : known.get(cell);
    if (code === undefined) known.set(cell!, (code = known.size));
    codes[row] = code;
  }
  return { codes, texts: [...known.keys()] };
}

/** Numbers are read with a decimal point, unless `column` gives another style. */
export function cellsOfTexts(texts: readonly (string | null)[], column?: StyledColumn): Cells {
  const text: TextOf = (row) => texts[row] || null;
  const reader = column && new StyledReader(column, texts.length, text);
  return {
    text,
    numbers: lazy(() => Float64Array.from(texts, (cell, row) => reader?.read(row) ?? parseNumber(cell ?? '', '.'))),
    coded: lazy(() => codeTexts(texts.length, text)),
  };
}

/** NaN is missing, unless `text` says what stands there in place of a number. */
export function cellsOfNumbers(numbers: Float64Array, text?: TextOf): Cells {
  text ??= (row) => (Number.isNaN(numbers[row]) ? null : String(numbers[row]));
  return { text, numbers: () => numbers, coded: lazy(() => codeTexts(numbers.length, text)) };
}
