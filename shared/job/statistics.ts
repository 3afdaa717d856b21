// Computes the means, medians and modes that missing values are to be replaced by.
import type { Binding } from '../dataset/bind';
import type { Dataset } from '../dataset/dataset';
import type { Scalar } from '../plan/expression';
import type { InputField, Statistic } from '../plan/plan';
import { InputError, quote } from '../problem';
import { checkpoint } from '../progress';
import type { Watch } from '../progress';
import { entryOf, withEntry } from '../project/dictionary';
import type { FieldOptions } from '../project/field-options';
import type { Project } from '../project/project';
import { CellState } from '../score/scores';
import { treatColumn } from '../score/treat';
import { valueAt } from '../score/values';
import type { BuiltModel } from '../sources/built-model';
import { chosenTreatments } from '../sources/resolve-field';

export interface WantedStatistic {
  field: InputField;
  statistic: Statistic;
}

interface Tally {
  add(value: string | number): void;
  result(): string | number | undefined;
}

function meanTally(): Tally {
  let [count, sum, lost] = [0, 0, 0];
  return {
    add(value) {
      // Neumaier's compensation keeps the digits that a long sum would lose.
      const x = value as number;
      const next = sum + x;
      lost += Math.abs(sum) >= Math.abs(x) ? sum - next + x : x - next + sum;
      sum = next;
      count++;
    },
    result: () => (count ? (sum + lost) / count : undefined),
  };
}

function medianTally(): Tally {
  const values: number[] = [];
  return {
    add: (value) => values.push(value as number),
    result() {
      const sorted = Float64Array.from(values).sort();
      return sorted.length ? (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2 : undefined;
    },
  };
}

/** The smallest of the most frequent values, so that the order of the rows does not matter. */
function modeTally(): Tally {
  const counts = new Map<string | number, number>();
  return {
    add: (value) => counts.set(value, (counts.get(value) ?? 0) + 1),
    result() {
      let best: [string | number, number] | undefined;
      for (const entry of counts) {
        if (!best || entry[1] > best[1] || (entry[1] === best[1] && entry[0] < best[0])) best = entry;
      }
      return best?.[0];
    },
  };
}

const TALLIES: Record<Statistic, () => Tally> = { asMean: meanTally, asMedian: medianTally, asMode: modeTally };

/** The statistics that the project asks for and does not hold yet. */
export function missingStatistics(built: BuiltModel, project: Project): WantedStatistic[] {
  return built.plan.inputs.flatMap((field) => {
    const { treat, value } = chosenTreatments(field.name, field.kind, project).missing;
    return treat && treat in TALLIES && value === undefined ? { field, statistic: treat as Statistic } : [];
  });
}

function finish({ name, type }: InputField, tally: Tally, file: string): Scalar {
  const value = tally.result();
  if (value === undefined || (typeof value === 'number' && !Number.isFinite(value))) {
    throw new InputError({
      file,
      cause: `The column of ${quote(name)} has ${value === undefined ? 'no valid value' : 'infinite values'}, so its statistic cannot be computed.`,
      remedy: 'Replace its missing values by a value of your own.',
    });
  }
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
  for await (const batch of dataset.batches(watch)) {
    await checkpoint(watch, 'Computing statistics');
    for (const { field, tally } of tallies) {
      const cells = binding.get(field.name)!.cells(batch);
      const { values, states } = treatColumn({ ...field, outliers: { treat: 'asIs' } }, cells);
      for (let row = 0; row < batch.length; row++) {
        if (states[row] === CellState.valid) tally.add(valueAt(values, row)!);
      }
    }
  }
  let { fields } = project;
  for (const { field, tally } of tallies) {
    const options = entryOf(fields, field.name);
    const missing = { ...options?.missing, value: finish(field, tally, dataset.path) };
    fields = withEntry<FieldOptions>(fields, field.name, { ...options, missing });
  }
  return { ...project, fields };
}
