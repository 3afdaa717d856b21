// The predictions as CSV that a spreadsheet opens safely.
import { resultColumns } from '../plan/plan';
import type { Result } from '../plan/plan';
import { UniqueNames } from '../plan/unique-names';
import { InputError, quote } from '../problem';
import type { Scores } from '../score/scores';
import { ColumnFinder } from './binding/column-finder';
import type { Batch, Cells, Dataset } from './dataset';
import { styleOf } from './numbers/parse-text';
import { COMMA, LF } from './text/ascii';
import { ByteWriter } from './text/byte-writer';

/** A lone sign, as in a rating of "+" or a dash for "none", is no formula. */
const STARTS_LIKE_FORMULA = /^(?:[\t\r]|\s*[=@＝＠]|\s*[+\-＋－].*[^\s+-])/s;

/** Text that starts like a formula gets an apostrophe in front. Numbers such as -1.5 stay as they are. */
export function csvCell(text: string): string {
  const safe = STARTS_LIKE_FORMULA.test(text) && styleOf(text) === 'none' ? `'${text}` : text;
  return /[",;\t\r\n]|^ | $/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Plain data, so that any thread can write a batch's lines. */
export interface PredictionsLayout {
  /** With its line end. */
  header: string;
  /** The dataset's columns that are copied. They come first. */
  kept: number[];
  /** The classes, as cells. */
  labels?: string[];
}

function keptColumns(dataset: Pick<Dataset, 'path' | 'columns'>, keep: readonly string[]): number[] {
  const finder = new ColumnFinder(dataset);
  const columns = keep.flatMap((name) => {
    const matches = finder.matches(name);
    if (matches.length > 0) return matches;
    const cause = `The dataset has no column ${quote(name)} to keep.`;
    throw new InputError({ file: dataset.path, cause, remedy: 'Correct the name, or take it out of "data.keep".' });
  });
  return [...new Set(columns)];
}

/** `extra` names further columns of numbers, which go before `problem`. */
export function predictionsLayout(
  result: Result,
  dataset: Pick<Dataset, 'path' | 'columns'>,
  keep: readonly string[] = [],
  extra: readonly string[] = [],
): PredictionsLayout {
  const kept = keptColumns(dataset, keep);
  const { predictions, probabilities } = resultColumns(result);
  const results = [...predictions, ...probabilities, ...extra, 'problem'];
  // The results keep their names, so a kept column that is called "prediction" gives way.
  const names = new UniqueNames(results);
  const header = [...kept.map((column) => names.claim(dataset.columns[column]!.name)), ...results];
  return {
    header: `${header.map(csvCell).join(',')}\n`,
    kept,
    ...(result.kind === 'classes' && { labels: result.labels.map(csvCell) }),
  };
}

/** One for every batch: V8 drops the code that it has optimised for a class whenever no instance is left. */
const lines = new ByteWriter();

function writeKept(inputs: Cells[], row: number): void {
  for (const cells of inputs) lines.text(`${csvCell(cells.text(row) ?? '')},`);
}

function writeResults(label: Uint8Array | undefined, numbers: Float64Array[], row: number): void {
  if (label) lines.bytes(label);
  for (const column of numbers) {
    if (!Number.isNaN(column[row])) lines.number(column[row]!);
    lines.byte(COMMA);
  }
  lines.byte(LF);
}

/** One line of UTF-8 for each row of a batch. A rejected row has its kept cells and its problem, and nothing else. */
export function predictionLines(
  { kept, labels }: PredictionsLayout,
  batch: Pick<Batch, 'cells'>,
  scores: Scores,
  extra: readonly Float64Array[] = [],
): Uint8Array {
  const inputs = kept.map((column) => batch.cells(column));
  const classes = labels && scores.predictions[0]!;
  const numbers = [...(classes ? [] : scores.predictions), ...scores.probabilities, ...extra];
  const noResults = ','.repeat(numbers.length + (classes ? 1 : 0));
  const labelCells = labels?.map((label) => Buffer.from(`${label},`));
  const { length, problems } = scores;
  lines.clear();
  for (let row = 0; row < length; row++) {
    if (inputs.length > 0) writeKept(inputs, row);
    const problem = problems.size ? problems.get(row) : undefined;
    if (problem === undefined) writeResults(labelCells?.[classes![row]!], numbers, row);
    else lines.text(`${noResults}${csvCell(problem)}\n`);
  }
  return lines.written();
}
