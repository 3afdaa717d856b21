// (feature, weight) rows in text.
import { InputError, quote } from '../../problem';
import { checkUnicode } from '../files/whole-text';
import { checkPlainLinear } from './linear-header';
import { EXPORT_AGAIN, weightColumns } from './rows';
import type { WeightRow } from './rows';
import type { Line } from './text-lines';

const DELIMITERS = ['\u0001', '\t', ';', '|', ','];
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NULL = /^(?:\\N|null)$/i;
/** A title may stand above the header. */
const MOST_TITLE_LINES = 5;

interface Layout {
  delimiter: string;
  /** Absent without a header. */
  headings?: string[];
  feature: number;
  weight: number;
  /** The position of the first row among the lines. */
  start: number;
}

/** Splits a line, minding CSV quotes, Hive's backslashes and Beeline's frame. */
function cellsOf(text: string, delimiter: string): string[] {
  const framed = delimiter === '|' && text.startsWith('| ');
  const line = framed ? text.trimEnd().slice(1, -1) : text;
  const cells = [''];
  let quoted = false;
  for (let at = 0; at < line.length; at++) {
    const character = line[at]!;
    const last = cells.length - 1;
    const escapes = quoted
      ? '\\"'.includes(character) && line[at + 1] === '"'
      : character + line[at + 1] === `\\${delimiter}`;
    if (escapes) cells[last] += line[++at]!;
    else if (character === '"' && (quoted || !cells[last]!.trim())) quoted = !quoted;
    else if (character === delimiter && !quoted) cells.push('');
    else cells[last] += character;
  }
  while (cells.length > 2 && !cells.at(-1)!.trim()) cells.pop();
  return framed ? cells.map((cell) => cell.trim()) : cells;
}

/** Hive does not quote, so a level may hold the delimiter. Only a level, though: otherwise this is a wider table. */
function rowCells(text: string, { delimiter, headings, weight }: Layout): string[] | undefined {
  const cells = cellsOf(text, delimiter);
  const width = headings?.length ?? 2;
  if (cells.length === width) return cells;
  const spills = cells.length > 2 && width === 2 && weight === 1 && cells[0]!.includes('#');
  return spills ? [cells.slice(0, -1).join(delimiter), cells.at(-1)!] : undefined;
}

function layoutOf(lines: readonly Line[]): Layout | undefined {
  const sample = lines.slice(0, 20).map(({ text }) => text.slice(0, 10_000));
  for (const [index, text] of sample.slice(0, MOST_TITLE_LINES).entries()) {
    for (const delimiter of DELIMITERS) {
      const headings = cellsOf(text, delimiter);
      const columns = weightColumns(headings);
      if (columns && headings.length <= 4) return { delimiter, headings, ...columns, start: index + 1 };
    }
  }
  const fits = (layout: Layout): boolean =>
    sample.length > 0 && sample.every((text) => NUMBER.test(rowCells(text, layout)?.[1]!.trim() ?? ''));
  return DELIMITERS.map((delimiter) => ({ delimiter, feature: 0, weight: 1, start: 0 })).find(fits);
}

export function looksLikeWeightLines(lines: readonly Line[]): boolean {
  return layoutOf(lines) !== undefined;
}

export function readWeightLines(lines: readonly Line[]): WeightRow[] {
  const layout = layoutOf(lines);
  checkPlainLinear(layout?.headings ?? []);
  return lines.slice(layout?.start).flatMap(({ text, number }): WeightRow[] => {
    checkUnicode(text, number);
    const cells = layout && rowCells(text, layout);
    const refuse = (fault: string): never => {
      throw new InputError({ place: `line ${number}`, cause: `${quote(text)} ${fault}.`, remedy: EXPORT_AGAIN });
    };
    if (!cells) return refuse('is not a feature and its weight');
    const feature = cells[layout.feature]!;
    const weight = cells[layout.weight]!.trim();
    // Parts that were joined repeat their header, and SQL skips a null.
    if (weightColumns(cells) || NULL.test(weight)) return [];
    if (!feature.trim()) refuse('has no feature');
    if (!NUMBER.test(weight) || !Number.isFinite(Number(weight)))
      refuse('has a weight that is not a plain, finite number');
    // Spaces at the end of a level are part of it.
    return [
      { kind: 'weight', feature: feature.includes('#') ? feature.trimStart() : feature.trim(), weight: Number(weight) },
    ];
  });
}
