// Numbers such as -999 that were probably written to mean "missing".
import { resultExprs, stepExprs } from '../../plan/plan';
import type { Plan } from '../../plan/plan';
import { entryOf } from '../../project/dictionary';
import type { FieldOptions } from '../../project/field-options';
import type { Project } from '../../project/project';
import { pickRows } from '../../score/rows';
import { CellState } from '../../score/scores';
import type { TreatedColumn } from '../../score/scores';
import { valueAt } from '../../score/values';
import { chosenTreatments } from '../../sources/builder/chosen-treatments';
import { counted } from '../../words';
import { scorerFor } from '../scorer-for';
import { concerning } from './finding';
import type { Check, Finding } from './finding';

const NINES = [2, 3, 4, 5, 6, 7, 8, 9].map((digits) => 10 ** digits - 1);
const CANDIDATES = new Set([-1, -9, ...NINES, ...NINES.map((nines) => -nines), -32768, -(2 ** 31), 2 ** 31 - 1]);

/** A column's candidates, and what the rest of its valid values are like. */
export class NumberSurvey {
  readonly candidates = new Map<number, number>();
  private others = 0;
  private fractions = 0;
  private least = Infinity;
  private most = -Infinity;

  add(value: number): void {
    const isWhole = Number.isInteger(value);
    if (isWhole && (value < 0 || value % 10 === 9 || value > 2e9) && CANDIDATES.has(value)) {
      this.candidates.set(value, (this.candidates.get(value) ?? 0) + 1);
      return;
    }
    this.others++;
    if (!isWhole) this.fractions++;
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
  }

  suspects(): number[] {
    return [...this.candidates].filter(([value, count]) => this.standsOut(value, count)).map(([value]) => value);
  }

  private standsOut(value: number, count: number): boolean {
    const { least, most, others, fractions } = this;
    if (!others) return false;
    const isCommon = count >= 5 && count >= others / 100;
    if (value > 0) return count > 1 && value - most > most - least;
    // A short scale such as -1, 0, 1 has a real -1.
    if (value > -99) return isCommon && least >= 0 && most >= 10;
    return least >= 0 || least - value > most - least || (isCommon && (value < least || fractions > others / 2));
  }
}

/** Whether the model itself makes the same of `value` as of an empty cell, as a booster does with its missing value. */
function modelTakesAsMissing(plan: Plan, sample: TreatedColumn[]): (input: number, value: number) => boolean {
  const fed = [...plan.steps.filter(({ kind }) => kind !== 'derive').flatMap(stepExprs), ...resultExprs(plan.result)];
  const scorer = scorerFor(plan, fed);
  return (input, value) => {
    const pair = sample.map((column, at) =>
      at === input ? { ...column, values: Float64Array.of(value, NaN) } : column,
    );
    return fed.map(scorer.run(pair, 2)).every((values) => valueAt(values, 0) === valueAt(values, 1));
  };
}

interface Suspect {
  field: string;
  value: number;
  rows: number;
}

function describe(value: number, suspects: Suspect[], project: Project): Finding {
  const declared = ({ field }: Suspect): [string, FieldOptions] => {
    const { values = [] } = chosenTreatments(field, 'continuous', project).missing;
    return [field, { missing: { ...entryOf(project.fields, field)?.missing, values: [...values, value] } }];
  };
  // Cells of several columns can share a row, so the largest count is the one that is sure.
  const rows = suspects.reduce((most, suspect) => Math.max(most, suspect.rows), 0);
  return {
    code: 'suspected-sentinel',
    severity: 'warning',
    title: `${value} looks like a missing marker`,
    message:
      `${value} stands apart from the other values in ${suspects.length > 1 ? 'at least ' : ''}${counted(rows, 'row')}, ` +
      'and the model takes it for a real number. If it did so in training too, compare the evaluation after the change.',
    ...concerning(suspects.map(({ field, rows: count }) => ({ field, rows: count }))),
    rows,
    remedy: { label: `Treat ${value} as missing`, fields: Object.fromEntries(suspects.map(declared)) },
  };
}

export function sentinelsCheck(plan: Plan, project: Project): Check {
  const surveys = plan.inputs.flatMap(({ name, kind }, input) =>
    kind === 'continuous' ? [{ name, input, survey: new NumberSurvey() }] : [],
  );
  /** One row of the dataset, twice. */
  let sample: TreatedColumn[] | undefined;

  return {
    add({ columns, scores }) {
      const accepted = scores.predictions[0]!.findIndex((prediction) => !Number.isNaN(prediction));
      if (accepted >= 0) sample ??= columns.map((column) => pickRows(column, [accepted, accepted]));
      for (const { input, survey } of surveys) {
        const { values, states } = columns[input] as TreatedColumn & { values: Float64Array };
        for (let row = 0; row < states.length; row++) if (states[row] === CellState.valid) survey.add(values[row]!);
      }
    },
    findings() {
      if (!sample) return [];
      const isDeclared = modelTakesAsMissing(plan, sample);
      const suspects = surveys.flatMap(({ name, input, survey }) =>
        survey
          .suspects()
          .filter((value) => !isDeclared(input, value))
          .map((value) => ({ field: name, value, rows: survey.candidates.get(value)! })),
      );
      return [...new Set(suspects.map(({ value }) => value))].map((value) =>
        describe(
          value,
          suspects.filter((suspect) => suspect.value === value),
          project,
        ),
      );
    },
  };
}
