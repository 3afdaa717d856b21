import { cellsOfTexts } from '../../../dataset/cells/cells';
import type { Plan } from '../../../plan/plan';
import { Scorer } from '../../../score/scorer';
import type { Scores } from '../../../score/scores';
import { treatColumn } from '../../../score/treat';
import { PlanBuilder } from '../../../sources/builder/plan-builder';
import type { Choices } from '../../../sources/builder/plan-builder';
import type { BuiltModel } from '../../../sources/built-model';
import { readPmml } from '../pmml-format';

export function open(document: string | Uint8Array, choices: Choices = {}): BuiltModel {
  const plan = new PlanBuilder(choices);
  const source = readPmml(typeof document === 'string' ? Buffer.from(document) : document);
  return plan.finish(source.build(plan, { model: { path: 'model.pmml' }, data: {} }));
}

/** A field that `rows` lacks is missing in every row. */
export function scoreTexts(plan: Plan, rows: ReadonlyMap<string, (string | null)[]>): Scores {
  const { length } = [...rows.values()][0]!;
  const cells = (name: string) => cellsOfTexts(rows.get(name) ?? Array<null>(length).fill(null));
  return new Scorer(plan).score(
    plan.inputs.map((field) => treatColumn(field, cells(field.name))),
    length,
  );
}

/** The first column of predictions, with NaN for a rejected row. */
export function predict({ plan }: BuiltModel, rows: Record<string, (string | null)[]>): number[] {
  return [...scoreTexts(plan, new Map(Object.entries(rows))).predictions[0]!];
}

export const SCHEMA =
  '<MiningSchema><MiningField name="y" usageType="target"/><MiningField name="x"/><MiningField name="s"/></MiningSchema>';

/** A document over a number `x` and a text `s`, with `body` starting on line 3. */
export function pmml(body: string): string {
  return `<PMML xmlns="http://www.dmg.org/PMML-4_4" version="4.4"><Header/>
<DataDictionary><DataField name="y" optype="continuous" dataType="double"/><DataField name="x" optype="continuous" dataType="double"/><DataField name="s" optype="categorical" dataType="string"/></DataDictionary>
${body}</PMML>`;
}

/** A model that predicts the value of an expression. */
export function computing(expression: string, otherFields = ''): string {
  return `<RegressionModel functionName="regression">${SCHEMA}<LocalTransformations>${otherFields}
<DerivedField name="d" optype="continuous" dataType="double">${expression}</DerivedField></LocalTransformations>
<RegressionTable intercept="0"><NumericPredictor name="d" coefficient="1"/></RegressionTable></RegressionModel>`;
}

export function tree(children: string, attributes = ''): string {
  return `<TreeModel functionName="regression" ${attributes}>${SCHEMA}<Node score="0"><True/>${children}</Node></TreeModel>`;
}
