// Runs stages over a few rows, with no saved model and no predictor.
import { cellsOfTexts } from '../../../../dataset/cells/cells';
import type { DataColumn } from '../../../../dataset/dataset';
import { constant } from '../../../../plan/compose';
import type { Expr, Scalar } from '../../../../plan/expression';
import type { Plan } from '../../../../plan/plan';
import type { ModelOptions } from '../../../../project/model-options';
import { Scorer } from '../../../../score/scorer';
import { treatColumn } from '../../../../score/treat';
import { valueAt } from '../../../../score/values';
import { PlanBuilder } from '../../../builder/plan-builder';
import { Frame } from '../../frame/frame';
import { Inputs } from '../../frame/inputs';
import { Scope } from '../../frame/scope';
import { readStage } from '../../read-stage';
import { SavedStage } from '../../saved/saved-stage';

export interface Table {
  columns: DataColumn[];
  rows: (Scalar | null)[][];
}

export function savedStage(name: string, parameters: Record<string, unknown>, sparkVersion = '3.5.6'): SavedStage {
  const className = name.includes('.') ? name : `org.apache.spark.ml.feature.${name}`;
  return new SavedStage({
    metadata: { class: className, uid: 'stage_1', sparkVersion, paramMap: parameters },
    files: new Map(),
    // The parameters serve as the one row of fitted state too.
    tables: new Map([['data', [parameters]]]),
    children: new Map(),
  });
}

export function applyStages(
  stages: SavedStage[],
  { columns }: Partial<Table>,
  model: Partial<ModelOptions> = {},
): Frame {
  const scope = new Scope(new PlanBuilder(), { model: { path: '', ...model }, data: { path: '' }, columns });
  return stages.reduce((frame, saved) => readStage(saved).apply(frame), Frame.start(new Inputs(scope)));
}

/** The values of `exprs` in each row, or the reason why the row is rejected. Booleans are 1 and 0. */
export function evaluateRows(frame: Frame, exprs: Expr[], { columns, rows }: Table): ((Scalar | null)[] | string)[] {
  const { plan, fields, allSteps } = frame.scope.plan.finish({ kind: 'numbers', values: [constant(0)] });
  const whole: Plan = { ...plan, inputs: fields.map(({ field }) => field), steps: allSteps };
  const treated = whole.inputs.map((field) => {
    const at = columns.findIndex(({ name }) => name.toLowerCase() === field.name.toLowerCase());
    return treatColumn(field, cellsOfTexts(rows.map((row) => (row[at] === null ? null : String(row[at])))));
  });
  const scorer = new Scorer(whole);
  const values = exprs.map(scorer.run(treated, rows.length));
  const { problems } = scorer.score(treated, rows.length);
  return rows.map((_, row) => problems.get(row) ?? values.map((column) => valueAt(column, row)));
}

/** One column's value in each row, or the reason why the row is rejected. */
export function columnValues(frame: Frame, name: string, table: Table): (Scalar | null)[] {
  return evaluateRows(frame, [frame.scalar(name).value], table).map((row) => (typeof row === 'string' ? row : row[0]!));
}
