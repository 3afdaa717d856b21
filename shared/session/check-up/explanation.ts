// Why one row gets its prediction, and what it would get with other values.
import { cellsOfTexts } from '../../dataset/cells/cells';
import { explainer, subjectOf } from '../../inspect/explain/explainer';
import type { Explainer } from '../../inspect/explain/explainer';
import { scorerFor } from '../../inspect/scorer-for';
import { levelName } from '../../inspect/trees/tree-view';
import type { InputField, Plan } from '../../plan/plan';
import { attempt, InputError } from '../../problem';
import { Scorer } from '../../score/scorer';
import type { Scores, TreatedColumn } from '../../score/scores';
import { treatColumn } from '../../score/treat';
import { valueAt } from '../../score/values';
import { shorten } from '../data-views';
import { CONDITIONS } from '../impact';
import { resultAt } from '../row-page';
import type { Run } from '../session';
import { oneRow } from './one-row';
import type { Explanation, Reason } from './views';

const MOST_REASONS = 200;
const MOST_INPUTS = 4;

/** What the first predictors receive, by the field that gets the credit. */
function inputsOf(plan: Plan, columns: TreatedColumn[]): Map<string, Reason['inputs']> {
  const features = plan.steps.flatMap((step) => (step.kind === 'derive' ? [] : step.features));
  const fed = features.map(({ value }) => value);
  const evaluate = scorerFor(plan, fed).run(columns, 1);
  const bySubject = new Map<string, Map<string, Reason['inputs'][number]>>();
  for (const feature of features) {
    const { label, levels } = feature;
    const value = valueAt(evaluate(feature.value), 0) as number | null;
    const level = value === null ? undefined : levels?.[value];
    const own = bySubject.get(subjectOf(feature)) ?? new Map();
    bySubject.set(subjectOf(feature), own.set(label, { label, value, level: level && levelName(level) }));
  }
  return new Map(
    [...bySubject].map(([subject, own]) => {
      const all = [...own.values()];
      const telling = all.filter(({ value }) => value);
      return [subject, (telling.length ? telling : all).slice(0, MOST_INPUTS)];
    }),
  );
}

function cellOf({ type }: InputField, column: TreatedColumn, text: string | null, edited: boolean): Reason['cell'] {
  const value = valueAt(column.values, 0);
  const treated =
    type === 'boolean' && value !== null ? value === 1 : typeof value === 'string' ? shorten(value) : value;
  return { text, edited, condition: CONDITIONS[column.states[0]!], treated, rejects: column.problems.size > 0 };
}

interface Shares {
  bySubject: Map<string, number>;
  sum: Explanation['sum'];
}

function sharesOf(exact: Explainer | InputError, columns: TreatedColumn[], scores: Scores): Shares | undefined {
  if (exact instanceof InputError || scores.problems.size) return undefined;
  const values = exact.explain(columns, scores).map((column) => column[0]!);
  return {
    bySubject: new Map(exact.subjects.map((subject, index) => [subject, values[index]!])),
    sum: { scale: exact.scale, base: values.at(-1)!, total: values.reduce((a, b) => a + b) },
  };
}

/** `edits` replace the text of some fields' cells. */
export async function explanationOf(run: Run, wanted: number, edits: Map<string, string>): Promise<Explanation> {
  const { scoring, job, target } = run;
  const { plan } = scoring;
  const { row, batch, at, columns: read } = oneRow(run, wanted);
  const columns = plan.inputs.map((field, input) =>
    edits.has(field.name) ? treatColumn(field, cellsOfTexts([edits.get(field.name) || null])) : read[input]!,
  );
  const before = scoring.scoresOf(batch, [at]);
  const scores = edits.size ? new Scorer(plan).score(columns, 1) : before;
  const exact = await attempt(() => explainer({ plan, fields: job.built.fields }));
  const shares = sharesOf(exact, columns, scores);
  const order = ((edits.size ? sharesOf(exact, read, before) : undefined) ?? shares)?.bySubject;

  const inputs = inputsOf(plan, columns);
  const cells = new Map(
    plan.inputs.map((field, input) => {
      const text = edits.get(field.name) ?? shorten(scoring.fields.get(field.name)!.cells(batch).text(at));
      return [field.name, cellOf(field, columns[input]!, text, edits.has(field.name))];
    }),
  );
  const size = (name: string): number => Math.abs(order?.get(name) ?? 0);
  const contributing = [...inputs.keys()].filter((name) => shares?.bySubject.get(name));
  const reasons = [...new Set([...cells.keys(), ...contributing])]
    .sort((a, b) => size(b) - size(a))
    .slice(0, MOST_REASONS)
    .map((name) => ({
      name,
      cell: cells.get(name),
      inputs: inputs.get(name) ?? [],
      contribution: shares?.bySubject.get(name),
    }));
  const truth = target?.truth(batch)[at] ?? NaN;
  const answer = plan.result.kind === 'classes' ? plan.result.labels[truth] : Number.isNaN(truth) ? undefined : truth;
  return {
    row,
    rows: run.table.rows,
    result: resultAt(scores, 0, plan.result),
    unedited: edits.size ? resultAt(before, 0, plan.result) : undefined,
    asTrained: resultAt(scoring.asTrained.scoresOf(batch, [at]), 0, plan.result),
    actual: target && (answer ?? shorten(target.cells(batch).text(at))),
    reasons,
    sum: shares?.sum,
    refusal: exact instanceof InputError ? exact.problem : undefined,
  };
}
