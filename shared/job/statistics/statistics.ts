// Computes the statistics that missing values are to be replaced by.
import type { Binding } from '../../dataset/bind';
import type { Dataset } from '../../dataset/dataset';
import { everyRowOf } from '../../dataset/row-limit';
import { joined } from '../../lists';
import type { Scalar } from '../../plan/expression';
import type { InputField, Statistic } from '../../plan/plan';
import { InputError, quoteAll } from '../../problem';
import { checkpoint } from '../../progress';
import type { Watch } from '../../progress';
import { entryOf, withEntries } from '../../project/dictionary';
import type { FieldOptions } from '../../project/field-options';
import type { Project } from '../../project/project';
import { CellState } from '../../score/scores';
import type { TreatedColumn } from '../../score/scores';
import { treatColumn } from '../../score/treat';
import { isText } from '../../score/values';
import { fittingTreatments } from '../../sources/builder/chosen-treatments';
import type { BuiltModel } from '../../sources/built-model';
import { medianOf } from './median';

export interface WantedStatistic {
  field: InputField;
  statistic: Statistic;
}

interface Tally {
  add(column: TreatedColumn): void;
  result(): string | number | undefined;
}

/** The numbers of the valid cells, or their codes in a column of text. */
function validNumbers({ values, states }: TreatedColumn): Float64Array {
  const numbers = new Float64Array(isText(values) ? values.codes : values);
  let count = 0;
  for (let row = 0; row < states.length; row++) if (states[row] === CellState.valid) numbers[count++] = numbers[row]!;
  return numbers.subarray(0, count);
}

function meanTally(): Tally {
  const total = { count: 0, sum: 0, lost: 0 };
  return {
    add(column) {
      for (const x of validNumbers(column)) {
        // Neumaier's compensation keeps the digits that a long sum would lose.
        const { sum } = total;
        total.sum = sum + x;
        total.lost += Math.abs(sum) >= Math.abs(x) ? sum - total.sum + x : x - total.sum + sum;
        total.count++;
      }
    },
    result: () => (total.count ? (total.sum + total.lost) / total.count : undefined),
  };
}

function medianTally(): Tally {
  const blocks: Float64Array[] = [];
  return {
    add: (column) => blocks.push(validNumbers(column)),
    result() {
      const all = joined(blocks);
      return all.length ? medianOf(all) : undefined;
    },
  };
}

function countCodes(codes: Float64Array, distinct: number): Int32Array {
  const counts = new Int32Array(distinct);
  for (let at = 0; at < codes.length; at++) counts[codes[at]!]!++;
  return counts;
}

/** The smallest of the most frequent values, so that the order of the rows does not matter. */
function modeTally(): Tally {
  const counts = new Map<string | number, number>();
  const count = (value: string | number, times: number): unknown => counts.set(value, (counts.get(value) ?? 0) + times);
  return {
    add(column) {
      const [{ values }, valid] = [column, validNumbers(column)];
      if (!isText(values)) for (const number of valid) count(number, 1);
      else countCodes(valid, values.texts.length).forEach((times, code) => times && count(values.texts[code]!, times));
    },
    result() {
      let best: [string | number, number] | undefined;
      for (const entry of counts) {
        if (!best || entry[1] > best[1] || (entry[1] === best[1] && entry[0] < best[0])) best = entry;
      }
      return best?.[0];
    },
  };
}

function extremeTally(pick: (a: number, b: number) => number): Tally {
  let extreme: number | undefined;
  return {
    add(column) {
      for (const x of validNumbers(column)) extreme = pick(extreme ?? x, x);
    },
    result: () => extreme,
  };
}

const TALLIES: Record<Statistic, () => Tally> = {
  asMean: meanTally,
  asMedian: medianTally,
  asMode: modeTally,
  asMin: () => extremeTally(Math.min),
  asMax: () => extremeTally(Math.max),
};

/** The statistics that the project asks for and does not hold yet. */
export function missingStatistics(built: BuiltModel, project: Project): WantedStatistic[] {
  return built.plan.inputs.flatMap((field) => {
    const { treat, value } = fittingTreatments(field, project).missing;
    return treat && treat in TALLIES && value === undefined ? { field, statistic: treat as Statistic } : [];
  });
}

/** Names every field that has no statistic, since one default can ask for many. */
function refuseUnusable(results: { field: InputField; value: ReturnType<Tally['result']> }[], file: string): void {
  const empty = results.filter(({ value }) => value === undefined);
  const infinite = results.filter(({ value }) => typeof value === 'number' && !Number.isFinite(value));
  const names = (empty.length ? empty : infinite).map(({ field }) => field.name);
  if (!names.length) return;
  throw new InputError({
    file,
    cause: `No statistic can be computed for ${quoteAll(names, 50)}: the dataset has ${empty.length ? 'no valid value' : 'infinite values'} there.`,
    remedy: 'Choose another treatment for the missing values, such as a value of your own.',
    choice: { field: names[0]!, step: 'treatments' },
  });
}

function ofType({ type }: InputField, value: string | number): Scalar {
  if (type === 'boolean') return value === 1;
  return type === 'integer' ? Math.round(value as number) : value;
}

/** The project with each wanted statistic computed over the valid values, outliers among them, and kept. */
export async function withStatistics(
  project: Project,
  wanted: WantedStatistic[],
  dataset: Dataset,
  binding: Binding,
  watch: Watch = {},
): Promise<Project> {
  const tallies = wanted.map(({ field, statistic }) => ({ field, tally: TALLIES[statistic]() }));
  for await (const batch of everyRowOf(dataset).batches(watch)) {
    await checkpoint(watch, 'Computing statistics');
    for (const { field, tally } of tallies) {
      const cells = binding.get(field.name)!.cells(batch);
      tally.add(treatColumn({ ...field, outliers: { treat: 'asIs' } }, cells));
    }
  }
  const results = tallies.map(({ field, tally }) => ({ field, value: tally.result() }));
  refuseUnusable(results, dataset.path);
  const kept = results.map(({ field, value }): [string, FieldOptions] => {
    const options = entryOf(project.fields, field.name);
    return [field.name, { ...options, missing: { ...options?.missing, value: ofType(field, value!) } }];
  });
  return { ...project, fields: withEntries(project.fields, kept) };
}
