import type { Expr, Ref } from '../plan/expression';
import type { Plan, Predictor } from '../plan/plan';
import { quote } from '../problem';
import { evaluateExpr } from './evaluate';
import type { Evaluate } from './evaluate';
import { quickestPredictor } from './fast/quickest';
import { isOutOfReach } from './out-of-reach';
import type { Predict } from './predictors';
import { evaluateResult } from './results';
import type { Scores, TreatedColumn, Values } from './scores';
import { Scratch } from './scratch';
import { valueAt } from './values';

const MOST_FIELDS_BLAMED = 4;

function missingRows(column: Float64Array): number[] {
  const rows: number[] = [];
  for (let row = 0; row < column.length; row++) if (Number.isNaN(column[row])) rows.push(row);
  return rows;
}

/** Scores batches with one Plan. `columns` always holds a treated column for each of the Plan's inputs, in order. */
export class Scorer {
  private readonly positions: Map<string, number>;
  private readonly predictors = new Map<Predictor, Predict>();

  constructor(
    readonly plan: Plan,
    compile: (predictor: Predictor) => Predict = quickestPredictor,
  ) {
    this.positions = new Map(plan.inputs.map(({ name }, position) => [name, position]));
    for (const step of plan.steps) if (step.kind !== 'derive') this.predictors.set(step, compile(step));
  }

  /** Runs the steps, and returns the means to evaluate any expression over their results. */
  run(columns: readonly TreatedColumn[], length: number, lender?: Scratch): Evaluate {
    const derived = new Map<string, Values>();
    const fieldValues = ({ op, name }: Ref): Values =>
      op === 'input' ? columns[this.positions.get(name)!]!.values : derived.get(name)!;
    const evaluate = (expr: Expr): Values => evaluateExpr(expr, length, fieldValues, lender);
    for (const step of this.plan.steps) {
      if (step.kind === 'derive') {
        derived.set(step.name, evaluate(step.value));
        continue;
      }
      const features = step.features.map(({ value }) => evaluate(value) as Float64Array);
      const outputs = this.predictors.get(step)!(features, length);
      step.outputs.forEach(({ name }, output) => derived.set(name, outputs[output]!));
    }
    return evaluate;
  }

  /** As `run`, but quicker, since what is evaluated lasts only until `use` returns. */
  runBriefly<T>(columns: readonly TreatedColumn[], length: number, use: (evaluate: Evaluate) => T): T {
    const lender = new Scratch(length);
    try {
      return use(this.run(columns, length, lender));
    } finally {
      lender.release();
    }
  }

  score(columns: readonly TreatedColumn[], length: number): Scores {
    return this.runBriefly(columns, length, (evaluate) => this.conclude(columns, length, evaluate));
  }

  private conclude(columns: readonly TreatedColumn[], length: number, evaluate: Evaluate): Scores {
    const numbers = (expr: Expr): Float64Array => evaluate(expr) as Float64Array;
    const problems = new Map<number, string>();
    for (const column of columns) {
      for (const [row, problem] of column.problems) if (!problems.has(row)) problems.set(row, problem);
    }
    for (const { when, fields, reason } of this.plan.rejections) {
      if (isOutOfReach(when, evaluate)) continue;
      const holds = numbers(when);
      for (let row = holds.indexOf(1); row >= 0; row = holds.indexOf(1, row + 1)) {
        if (!problems.has(row)) problems.set(row, this.blame(columns, fields, row, reason));
      }
    }

    const result = evaluateResult(this.plan.result, numbers);
    const outputs = [...result.predictions, ...result.probabilities];
    for (const row of outputs.flatMap(missingRows)) {
      if (problems.has(row)) continue;
      const absent = this.plan.inputs.filter((_, position) => valueAt(columns[position]!.values, row) === null);
      const names = absent.map(({ name }) => name);
      problems.set(row, this.blame(columns, names, row, 'the model has no answer for this row'));
    }
    for (const row of problems.keys()) for (const output of outputs) output[row] = NaN;
    return { length, ...result, problems };
  }

  private blame(columns: readonly TreatedColumn[], fields: string[], row: number, reason: string): string {
    const clauses = fields.slice(0, MOST_FIELDS_BLAMED).flatMap((name) => {
      const position = this.positions.get(name);
      if (position === undefined) return [];
      const value = valueAt(columns[position]!.values, row);
      if (value === null) return `${name} is missing`;
      if (this.plan.inputs[position]!.type === 'boolean') return `${name} is ${value === 1}`;
      return `${name} is ${typeof value === 'string' ? quote(value) : value}`;
    });
    if (fields.length > MOST_FIELDS_BLAMED) clauses.push('…');
    return clauses.length
      ? `${clauses.join(', ')}: ${reason}.`
      : `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`;
  }
}
