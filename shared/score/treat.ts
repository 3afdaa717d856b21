// The door: raw cells become a field's values, in the order missing, invalid, outlier, missing treatment.
import type { Cells } from '../dataset/dataset';
import type { Scalar } from '../plan/expression';
import type { Bounds, InputField } from '../plan/plan';
import { quote } from '../problem';
import { CellState } from './scores';
import type { TreatedColumn } from './scores';

/** What becomes of one cell: a value (null is missing), or a problem that rejects its row. */
interface Outcome {
  state: number;
  value: Scalar | null;
  problem?: string;
}

const NOT_OF_TYPE = { integer: 'a whole number', float: 'a number', double: 'a number', boolean: 'true or false' };

function afterMissing({ name, missing }: InputField, state: number, found = (): string => 'missing'): Outcome {
  if (missing.treat !== 'returnInvalid') return { state, value: 'value' in missing ? missing.value : null };
  return { state, value: null, problem: `${name} is ${found()}, and its missing values reject the row.` };
}

/** `readable` is the cell's value, where it is one of the field's type. */
function afterInvalid(field: InputField, text: string, fault: string, readable?: Scalar): Outcome {
  const { name, invalid } = field;
  const state = CellState.invalid;
  if (invalid.treat === 'asValue') return { state, value: invalid.value };
  if (invalid.treat === 'asMissing') return afterMissing(field, state, () => `${quote(text)}, which counts as missing`);
  if (invalid.treat === 'asIs' && readable !== undefined) return { state, value: readable };
  return { state, value: null, problem: `${name} is ${quote(text)}, which is ${fault}.` };
}

function describeRange([low, high]: Bounds): string {
  if (low === null) return `above ${high}`;
  return high === null ? `below ${low}` : `outside the range ${low} to ${high}`;
}

function treatText(field: InputField, cells: Cells): TreatedColumn {
  const coded = cells.coded();
  const absent = new Set<Scalar>(['', ...field.markers, ...field.sentinels]);
  const levels = field.levels && new Set(field.levels);
  const judge = (text: string): Outcome => {
    if (absent.has(text)) return afterMissing(field, CellState.missing);
    if (levels && !levels.has(text)) return afterInvalid(field, text, 'not one of its levels', text);
    return { state: CellState.valid, value: text };
  };
  // Shifted by one, for the code of an empty cell.
  const outcomes = ['', ...coded.texts].map(judge);
  const positions = new Map<string, number>();
  const recoded = Int32Array.from(outcomes, ({ value }) => {
    if (value === null) return -1;
    if (!positions.has(value as string)) positions.set(value as string, positions.size);
    return positions.get(value as string)!;
  });

  const codes = new Int32Array(coded.codes.length);
  const states = new Uint8Array(codes.length);
  const problems = new Map<number, string>();
  for (let row = 0; row < codes.length; row++) {
    const code = coded.codes[row]! + 1;
    const { state, problem } = outcomes[code]!;
    codes[row] = recoded[code]!;
    states[row] = state;
    if (problem) problems.set(row, problem);
  }
  return { values: { codes, texts: [...positions.keys()] }, states, problems };
}

const closed = (bounds?: Bounds): [number, number] => [bounds?.[0] ?? -Infinity, bounds?.[1] ?? Infinity];
const outlierBounds = ({ outliers }: InputField): [number, number] =>
  closed('bounds' in outliers ? outliers.bounds : undefined);

/** Decides for a cell of a numeric field. Undefined means that its number stands as it is. */
function numberJudge(
  field: InputField,
  cells: Cells,
  expected: string,
): (number: number, row: number) => Outcome | undefined {
  const { type, range, outliers } = field;
  const markers = new Set(['', ...field.markers]);
  const sentinels = new Set(field.sentinels.map(Number));
  const levels = field.levels && new Set(field.levels.map(Number));
  const [least, most] = closed(range);
  const [low, high] = outlierBounds(field);
  const absent = afterMissing(field, CellState.missing);
  const [raised, lowered] = [low, high].map((value): Outcome => ({ state: CellState.outlier, value }));
  const judgeText = (text: string | null): Outcome =>
    text === null || markers.has(text) || markers.has(text.trim())
      ? absent
      : afterInvalid(field, text, `not ${expected}`);

  return (number, row) => {
    if (Number.isNaN(number)) return cells.onlyNumbers ? absent : judgeText(cells.text(row));
    if (sentinels.size && sentinels.has(number)) return absent;
    if (type === 'integer' ? !Number.isInteger(number) : type === 'boolean' && number !== 0 && number !== 1) {
      return afterInvalid(field, cells.text(row)!, `not ${expected}`);
    }
    if (levels && !levels.has(number)) return afterInvalid(field, cells.text(row)!, 'not one of its levels', number);
    if (number < least || number > most) return afterInvalid(field, cells.text(row)!, describeRange(range!), number);
    if (number >= low && number <= high) return undefined;
    if (outliers.treat === 'asExtremeValues') return number < low ? raised : lowered;
    return afterMissing(field, CellState.outlier, () => `${number}, an outlier that counts as missing`);
  };
}

/** Numbers that are sure to stand as they are. Nearly all are, and so never come before the judge. */
function safeBounds(field: InputField): Float64Array {
  if (field.levels || field.sentinels.length) return Float64Array.of(NaN, NaN);
  const all = [closed(field.range), outlierBounds(field), closed(field.type === 'boolean' ? [0, 1] : undefined)];
  return Float64Array.of(Math.max(...all.map(([low]) => low)), Math.min(...all.map(([, high]) => high)));
}

/** The first row from `start` on whose number is not safe, or else the number of rows. */
function nextUnsafe(numbers: Float64Array, start: number, bounds: Float64Array, mustBeWhole: boolean): number {
  const low = bounds[0]!;
  const high = bounds[1]!;
  let row = start;
  for (; row < numbers.length; row++) {
    const number = numbers[row]!;
    if (!(number >= low && number <= high) || (mustBeWhole && !Number.isInteger(number))) break;
  }
  return row;
}

function treatNumbers(field: InputField, cells: Cells, expected: string): TreatedColumn {
  const read = cells.numbers();
  const numbers = field.type === 'float' ? new Float64Array(new Float32Array(read)) : read;
  const judge = numberJudge(field, cells, expected);
  const bounds = safeBounds(field);
  const mustBeWhole = field.type === 'integer' || field.type === 'boolean';

  let values = numbers;
  const states = new Uint8Array(numbers.length);
  const problems = new Map<number, string>();
  for (let row = 0; (row = nextUnsafe(numbers, row, bounds, mustBeWhole)) < numbers.length; row++) {
    const number = numbers[row]!;
    const outcome = judge(number, row);
    if (!outcome) continue;
    states[row] = outcome.state;
    if (outcome.problem) problems.set(row, outcome.problem);
    const value = outcome.value === null ? NaN : Number(outcome.value);
    if (Object.is(value, number)) continue;
    // The dataset owns what it read, so the first change makes a copy.
    if (values === read) values = read.slice();
    values[row] = value;
  }
  return { values, states, problems };
}

export function treatColumn(field: InputField, cells: Cells): TreatedColumn {
  return field.type === 'string' ? treatText(field, cells) : treatNumbers(field, cells, NOT_OF_TYPE[field.type]);
}
