import { resultColumns } from '../../../plan/plan';
import type { Result } from '../../../plan/plan';
import type { Scores } from '../../../score/scores';

export interface Scored {
  result: Result;
  scores: Scores;
}

export interface Comparison {
  /** How each row that does not agree differs, by its position in the batch. */
  differences: Map<number, string>;
  /** Between two numbers, over the rows that both sides scored. */
  largestDifference: number;
  /** The size of the number that differs most, or its column's mean size if that is more. */
  sizeAtLargest: number;
}

function columnsByName({ result, scores }: Scored): Map<string, Float64Array> {
  const { predictions, probabilities } = resultColumns(result);
  const columns = [...scores.predictions, ...scores.probabilities];
  return new Map([...predictions, ...probabilities].map((name, index) => [name, columns[index]!]));
}

function meanSize(column: Float64Array): number {
  const finite = column.filter(Number.isFinite);
  return finite.reduce((sum, value) => sum + Math.abs(value), 0) / (finite.length || 1);
}

/**
 * Compares every column of `got` with its namesake in `wanted`. A number may be off by `tolerance` times the largest of
 * 1, its own size and its column's mean size, as a sum's rounding depends on its terms and not on its result.
 */
export function compareScores(wanted: Scored, got: Scored, tolerance: number): Comparison {
  const differences = new Map<number, string>();
  const note = (row: number, text: string): unknown => differences.has(row) || differences.set(row, text);
  for (const [row, problem] of got.scores.problems) {
    if (!wanted.scores.problems.has(row)) note(row, `the file rejects it (${problem.replace(/\.$/, '')})`);
  }
  for (const row of wanted.scores.problems.keys()) {
    if (!got.scores.problems.has(row)) note(row, 'the file scores it, and the preview rejects it');
  }

  let [largestDifference, sizeAtLargest] = [0, 0];
  const wantedColumns = columnsByName(wanted);
  for (const [name, column] of columnsByName(got)) {
    const expected = wantedColumns.get(name);
    const isClass = name === 'prediction' && got.result.kind === 'classes';
    const shown = ({ result }: Scored, value: number): unknown =>
      isClass && result.kind === 'classes' ? result.labels[value] : value;
    const usualSize = expected ? meanSize(expected) : 1;
    const scale = Math.max(1, usualSize);
    for (let row = 0; row < column.length; row++) {
      const [a, b] = [column[row]!, expected ? expected[row]! : Infinity];
      if (Number.isNaN(a) || Number.isNaN(b) || shown(got, a) === shown(wanted, b)) continue;
      if (!isClass && Math.abs(a - b) > largestDifference) {
        largestDifference = Math.abs(a - b);
        sizeAtLargest = Math.max(usualSize, Math.abs(b));
      }
      if (isClass || !(Math.abs(a - b) <= tolerance * Math.max(scale, Math.min(Math.abs(a), Math.abs(b))))) {
        note(
          row,
          `its ${name} is ${String(shown(got, a))} in the file and ${expected ? String(shown(wanted, b)) : 'absent'} in the preview`,
        );
      }
    }
  }
  return { differences, largestDifference, sizeAtLargest };
}
