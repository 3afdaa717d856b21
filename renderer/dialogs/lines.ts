// A list of names as the text of a box, one to a line.
import type { Scalar } from '../../shared/plan/expression';
import { countOf, formatCount } from '../text/numbers';
import { splitList } from '../text/words';

/** Stands for a line break within a name. */
const BREAK = '⏎';

export function toLines(values: readonly Scalar[]): string {
  return values.map((value) => String(value).replaceAll('\n', BREAK)).join('\n');
}

export function fromLines(text: string): string[] {
  const body = text.replace(/\n+$/, '');
  return body ? body.split('\n').map((line) => line.replaceAll(BREAK, '\n')) : [];
}

/** What keeps a list from being used, if anything does. */
export function faultOfLines(lines: string[], expected?: number): string | undefined {
  const onOneLine = lines.length === 1 ? splitList(lines[0]!.replaceAll('\t', ',')).length : 0;
  if (expected !== undefined && expected > 1 && onOneLine > 1)
    return `1 line with ${countOf(onOneLine, 'name')} given, ${formatCount(expected)} lines needed.`;
  if (expected !== undefined && lines.length !== expected)
    return `${countOf(lines.length, 'line')} given, ${formatCount(expected)} needed.`;
  if (lines.includes('')) return `Line ${lines.indexOf('') + 1} is empty.`;
  const seen = new Set<string>();
  const repeated = lines.find((line) => seen.size === seen.add(line).size);
  return repeated && `“${repeated}” is there twice.`;
}

/** The text with the line at `caret` moved up or down by one, and where the caret goes. */
export function moveLine(text: string, caret: number, by: 1 | -1): { text: string; caret: number } {
  const lines = text.split('\n');
  const from = text.slice(0, caret).split('\n').length - 1;
  const neighbour = lines[from + by];
  if (neighbour === undefined) return { text, caret };
  [lines[from], lines[from + by]] = [neighbour, lines[from]!];
  return { text: lines.join('\n'), caret: caret + by * (neighbour.length + 1) };
}

/** One line of names between tabs or commas, as a list, if that gives as many as are needed. */
export function unfoldLine(text: string, expected: number): string {
  const [line, ...more] = fromLines(text);
  if (!line || more.length || expected < 2) return text;
  const names = [line.split('\t').map((name) => name.trim()), splitList(line)].find(
    ({ length }) => length === expected,
  );
  return names ? toLines(names) : text;
}
