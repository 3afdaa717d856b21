// Which rows the table shows, and in what order.
import type { Batch, Cells } from '../dataset/dataset';
import { errorOf } from '../inspect/metrics/error-measures';
import { isWrong } from '../inspect/metrics/truth';
import type { RowFilter, RowSort, SortKey } from '../ipc/engine';
import type { Watch } from '../progress';
import { CellState } from '../score/scores';
import { changedRows } from './scoring';
import type { Run } from './session';
import { SharedWork } from './shared-work';
import { visit } from './table';
import type { Table } from './table';
import type { TreatedField } from './treated-field';

function testOf(filter: RowFilter, { scoring, target }: Run, batch: Batch): (row: number) => unknown {
  if ('field' in filter) {
    const states = scoring.fields.get(filter.field)?.treated(batch).states;
    return (row) => states?.[row] === CellState[filter.keep];
  }
  const scores = scoring.scores(batch);
  if (filter.keep === 'rejected') return (row) => scores.problems.has(row);
  if (filter.keep === 'changed') {
    const changed = changedRows(scores, scoring.asTrained.scores(batch));
    return (row) => changed[row];
  }
  const { result } = scoring.plan;
  if (!target || result.kind !== 'classes') return () => false;
  const [predictions, truth] = [scores.predictions[0]!, target.truth(batch)];
  if (filter.keep === 'correct') return (row) => predictions[row] === truth[row];
  if (filter.keep !== 'outcome') return (row) => isWrong(predictions[row]!, truth[row]!);
  const [actual, predicted] = [filter.actual, filter.predicted].map((label) => result.labels.indexOf(label));
  return (row) => truth[row] === actual && predictions[row] === predicted;
}

/** Gives each row its text's place in the alphabet. */
function textRanks({ held }: Table, { cells }: Pick<TreatedField, 'cells'>): (batch: Batch) => Float64Array {
  const texts = [...new Set(held.flatMap((batch) => cells(batch).coded().texts))];
  const ranks = new Map(
    texts.sort(new Intl.Collator('en', { numeric: true }).compare).map((text, rank) => [text, rank]),
  );
  return (batch) => {
    const { codes, texts: own } = cells(batch).coded();
    const ofCode = own.map((text) => ranks.get(text));
    return Float64Array.from(codes, (code) => ofCode[code] ?? NaN);
  };
}

/** A field sorts by its cells as read, so that a change of treatment does not move its rows. */
function sortValues(key: SortKey, { table, scoring, target }: Run): (batch: Batch) => Float64Array | undefined {
  switch (key.by) {
    case 'prediction':
      return (batch) => scoring.scores(batch).predictions[key.index];
    case 'probability':
      return (batch) => scoring.scores(batch).probabilities[key.index];
    case 'actual':
      return (batch) => target?.truth(batch);
    case 'error':
      return (batch) => {
        const predictions = scoring.scores(batch).predictions[0]!;
        return target?.truth(batch).map((actual, row) => errorOf(key.measure, predictions[row]!, actual));
      };
    case 'column': {
      const column = table.columns[key.index];
      if (!column) return () => undefined;
      const cells = (batch: Batch): Cells => batch.cells(key.index);
      return column.type === 'string' ? textRanks(table, { cells }) : (batch) => cells(batch).numbers();
    }
    case 'field': {
      const field = scoring.fields.get(key.name);
      return field?.field.type === 'string' ? textRanks(table, field) : (batch) => field?.cells(batch).numbers();
    }
  }
}

/** The indices of `values` from least to greatest, with NaN last and ties in their own order. */
export function orderOf(values: Float64Array): Int32Array {
  // The engine's own sort of plain numbers is several times as fast as one with a comparison function.
  const sorted = values.slice().sort();
  const taken = new Int32Array(values.length);
  const order = new Int32Array(values.length);
  values.forEach((value, index) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle]! < value || (Number.isNaN(value) && !Number.isNaN(sorted[middle]))) low = middle + 1;
      else high = middle;
    }
    order[low + taken[low]!++] = index;
  });
  return order;
}

const orders = new WeakMap<Run | Table, SharedWork<Int32Array>>();

function ordersOf(owner: Run | Table): SharedWork<Int32Array> {
  return orders.get(owner) ?? orders.set(owner, new SharedWork(3)).get(owner)!;
}

function sortedRows(run: Run, { key, descending }: RowSort, watch: Watch): Promise<Int32Array> {
  const { table, job, scoring } = run;
  const { model, data } = job.project;
  const reading = key.by === 'field' && [
    model,
    data,
    scoring.fields.get(key.name)?.field.type,
    job.data?.binding.get(key.name)?.columns,
  ];
  return ordersOf(reading ? table : run).get(JSON.stringify([key, descending, reading]), watch, async (shared) => {
    const valuesOf = sortValues(key, run);
    const values = new Float64Array(table.rows);
    for await (const batch of visit(table, 'Sorting rows', shared)) values.set(valuesOf(batch) ?? [], batch.start);
    return orderOf(descending ? values.map((value) => -value) : values);
  });
}

/** The rows' places in the dataset, or undefined for all of them as they come. */
export async function listedRows(
  run: Run,
  filter: RowFilter,
  sort: RowSort | undefined,
  watch: Watch,
): Promise<Int32Array | undefined> {
  if (filter.keep === 'all') return sort && sortedRows(run, sort, watch);
  return ordersOf(run).get(JSON.stringify([filter, sort]), watch, async (shared) => {
    const passes = new Uint8Array(run.table.rows);
    for await (const batch of visit(run.table, 'Filtering rows', shared)) {
      const test = testOf(filter, run, batch);
      for (let row = 0; row < batch.length; row++) if (test(row)) passes[batch.start + row] = 1;
    }
    const rows = sort ? await sortedRows(run, sort, shared) : new Int32Array(passes.length).map((_, row) => row);
    return rows.filter((row) => passes[row]);
  });
}
