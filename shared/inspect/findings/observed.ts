// What the source noticed about itself, counted over the rows.
import type { Expr } from '../../plan/expression';
import { dependencies } from '../../plan/prune';
import { countMarked } from '../../score/rows';
import type { BuiltModel, Observation } from '../../sources/built-model';
import { evaluateOver } from '../evaluate-over';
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

export function observedCheck(observation: Observation, built: BuiltModel): Check {
  const { code, message, warn, remedy } = observation;
  const tallies = talliesOf(observation, built);
  const counted = tallies.filter(({ when }) => when);
  const conditions = counted.map(({ when }) => when!);
  const run = evaluateOver(built.plan, conditions, built.allSteps);
  let rows: number | undefined;

  return {
    add({ columns, scores }) {
      if (!tallies.length) return;
      const evaluate = run(columns, scores.length);
      const touched = new Uint8Array(scores.length).fill(counted.length < tallies.length ? 1 : 0);
      for (const tally of counted) {
        const holds = evaluate(tally.when!) as Float64Array;
        let count = 0;
        for (let row = 0; row < holds.length; row++) if (holds[row] === 1) count += touched[row] = 1;
        tally.rows = (tally.rows ?? 0) + count;
      }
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
