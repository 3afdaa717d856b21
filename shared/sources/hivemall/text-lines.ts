// The lines of an exported table, without what Beeline, Hive or a spreadsheet puts around them.
import { LIMITS } from '../../limits';
import { InputError } from '../../problem';
import { toUtf8 } from '../files/whole-text';

export interface Line {
  text: string;
  /** From 1. */
  number: number;
}

/** Blank rows, the rules of a boxed table, a spreadsheet's hint, and the count that ends a query's output. */
const DECORATION = /^(?:[\s,;|"+-]*|sep=.|\d[\d,]* rows? selected.*|Time taken: .*)$/;

export async function linesOf(bytes: Uint8Array): Promise<Line[]> {
  const buffer = await toUtf8(bytes);
  const lines: Line[] = [];
  const ending = buffer.includes('\n') ? '\n' : '\r';
  for (let start = 0, number = 1; start < buffer.length; number++) {
    const found = buffer.indexOf(ending, start);
    const end = found < 0 ? buffer.length : found;
    if (end - start > LIMITS.cellBytes) {
      throw new InputError({
        place: `line ${number}`,
        cause: "The line is over 256 MB long, which is past Modelport's limit for a cell.",
        remedy: 'Train a smaller model.',
      });
    }
    const text = buffer.toString('utf8', start, end).replace(/\r$/, '');
    if (!DECORATION.test(text)) lines.push({ text, number });
    start = end + 1;
  }
  return lines;
}
