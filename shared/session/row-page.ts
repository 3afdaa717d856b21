import type { Batch } from '../dataset/dataset';
import { errorOf } from '../inspect/metrics/error-measures';
import { isWrong } from '../inspect/metrics/truth';
import type { EnginePayload } from '../ipc/engine';
import type { Result } from '../plan/plan';
import type { Watch } from '../progress';
import { CellState } from '../score/scores';
import type { Scores } from '../score/scores';
import { valueAt } from '../score/values';
import { shorten } from './data-views';
import { CONDITIONS } from './impact';
import { listedRows } from './row-order';
import { changedRows } from './scoring';
import type { Run } from './session';
import { groupRows } from './table';
import type { RowGroup } from './table';
import type { TreatedField } from './treated-field';
import type { CellView, RowPage, RowResult, RowView } from './views';

export function resultAt(scores: Scores, row: number, result: Result): RowResult {
  const problem = scores.problems.get(row);
  if (problem) return { predictions: [], probabilities: [], problem };
  return {
    predictions: scores.predictions.map((column) =>
      result.kind === 'classes' ? result.labels[column[row]!]! : column[row]!,
    ),
    probabilities: scores.probabilities.map((column) => column[row]!),
  };
}

function cellAt({ field, cells, treated }: TreatedField, batch: Batch, row: number): CellView {
  const { values, states, problems } = treated(batch);
  const text = shorten(cells(batch).text(row));
  const condition = CONDITIONS[states[row]!];
  if (!condition) return { text };
  if (problems.has(row)) return { text, condition, rejects: true };
  const value = valueAt(values, row);
  const passes =
    states[row] === CellState.missing ? value === null : condition === 'invalid' && field.invalid.treat === 'asIs';
  if (passes) return { text, condition };
  return { text, condition, becomes: field.type === 'boolean' && value !== null ? value === 1 : value };
}

function judgement({ target, scoring }: Run, batch: Batch, row: number, predicted: number): Partial<RowView> {
  if (!target) return {};
  const { result } = scoring.plan;
  const [truth, text] = [target.truth(batch)[row]!, shorten(target.cells(batch).text(row))];
  if (result.kind === 'classes') return { actual: result.labels[truth] ?? text, wrong: isWrong(predicted, truth) };
  return {
    actual: Number.isNaN(truth) ? text : truth,
    errors: {
      signed: errorOf('signed', predicted, truth),
      absolute: errorOf('absolute', predicted, truth),
      relative: errorOf('relative', predicted, truth),
    },
  };
}

function viewsOf(run: Run, { batch, rows }: RowGroup, fields: TreatedField[], columns: number[]): RowView[] {
  const { scoring } = run;
  const { result } = scoring.plan;
  const scores = scoring.scoresOf(batch, rows);
  const trained = scoring.asTrained === scoring ? scores : scoring.asTrained.scoresOf(batch, rows);
  const changed = changedRows(scores, trained);
  return rows.map((row, at) => ({
    index: batch.start + row,
    ...resultAt(scores, at, result),
    asTrained: changed[at] ? resultAt(trained, at, result) : undefined,
    ...judgement(run, batch, row, scores.predictions[0]![at]!),
    cells: new Map(fields.map((one) => [one.field.name, cellAt(one, batch, row)])),
    texts: new Map(columns.map((column) => [column, shorten(batch.cells(column).text(row))])),
  }));
}

/** Scores only the page's own rows, unless its filter or its order depends on the results of all. */
export async function pageOf(
  run: Run,
  request: Omit<EnginePayload<'rows'>, 'project'>,
  watch: Watch,
): Promise<RowPage> {
  const { filter, sort, start, count } = request;
  const listed = await listedRows(run, filter, sort, watch);
  const total = listed?.length ?? run.table.rows;
  const wanted = Array.from({ length: Math.min(count, total - start) }, (_, at) => listed?.[start + at] ?? start + at);
  const fields = request.fields.flatMap((name) => run.scoring.fields.get(name) ?? []);
  const columns = request.columns?.filter((column) => column < run.table.columns.length) ?? [];
  const views = groupRows(run.table, wanted).flatMap((group) => viewsOf(run, group, fields, columns));
  const byIndex = new Map(views.map((view) => [view.index, view]));
  return { total, start, rows: wanted.map((index) => byIndex.get(index)!) };
}
