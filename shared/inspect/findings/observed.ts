// What the source noticed about itself, counted over the rows.
import type { Expr } from '../../plan/expression';
import { dependencies } from '../../plan/prune';
import { countMarked } from '../../score/rows';
import type { BuiltModel, Observation } from '../../sources/built-model';
import { scorerFor } from '../scorer-for';
import { concerning } from './finding';
import type { Check, Finding } from './finding';
import { retrainingLines } from './retraining';

const CURED_BY_RETRAINING = new Map([
  ['category-split-as-number', 'Categories are split as numbers'],
  ['zero-depends-on-row', 'A zero means two things'],
  ['zero-is-missing', 'Zeros count as missing'],
  ['missing-hidden-in-bucket', 'Missing values become a category'],
]);

const TITLES = new Map([
  ...CURED_BY_RETRAINING,
  ['rounds-after-best', 'Trees past the best round'],
  ['probabilities-swapped', 'Spark swaps the probabilities'],
]);

const titleOf = (code: string): string =>
  TITLES.get(code) ?? code.charAt(0).toUpperCase() + code.slice(1).replaceAll('-', ' ');

/** `rows` stays undefined for a field with no condition, and for all when there is no dataset. */
interface Tally {
  field: string;
  when?: Expr;
  rows?: number;
}

function talliesOf({ fields }: Observation, { plan, allSteps }: BuiltModel): Tally[] {
  const bound = new Set(plan.inputs.map(({ name }) => name));
  const canCount = (whens: Expr[]): boolean =>
    [...dependencies(allSteps, whens).inputs].every((name) => bound.has(name));
  const countsAll = canCount(fields.flatMap(({ when }) => when ?? []));
  return fields.map(({ name, when }) => ({ field: name, ...(when && (countsAll || canCount([when])) && { when }) }));
}

/** Marks the rows in which a condition holds, and counts them. */
function mark(touched: Uint8Array, holds: Float64Array): number {
  let count = 0;
  for (let row = 0; row < holds.length; row++) {
    const found = +(holds[row] === 1);
    touched[row]! |= found;
    count += found;
  }
  return count;
}

export function observedCheck(observation: Observation, built: BuiltModel): Check {
  const { code, message, warn, remedy } = observation;
  const tallies = talliesOf(observation, built);
  const counted = tallies.filter(({ when }) => when);
  const conditions = counted.map(({ when }) => when!);
  const scorer = scorerFor(built.plan, conditions, built.allSteps);
  let rows: number | undefined;

  return {
    add({ columns, scores }) {
      if (!tallies.length) return;
      const touched = new Uint8Array(scores.length).fill(counted.length < tallies.length ? 1 : 0);
      scorer.runBriefly(columns, scores.length, (evaluate) => {
        for (const tally of counted)
          tally.rows = (tally.rows ?? 0) + mark(touched, evaluate(tally.when!) as Float64Array);
      });
      rows = (rows ?? 0) + countMarked(touched);
    },
    findings(): Finding[] {
      const found = tallies.filter((tally) => tally.rows !== 0);
      if (tallies.length && !found.length) return [];
      const details = new Map(found.map(({ when, ...detail }) => [detail.field, detail]));
      const needsRetraining = CURED_BY_RETRAINING.has(code);
      return [
        {
          code,
          severity: warn || remedy || needsRetraining ? 'warning' : 'note',
          title: titleOf(code),
          message,
          ...concerning([...details.values()]),
          rows,
          remedy,
          retraining: needsRetraining ? retrainingLines(built) : undefined,
        },
      ];
    },
  };
}
