import { ListFilter } from 'lucide-react';
import { useCallback, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import type { RowSort } from '../../shared/ipc/engine';
import type { RowPage } from '../../shared/session/views';
import { countTreated } from '../choices/edits';
import { Button } from '../components/Button';
import { DataGrid } from '../components/DataGrid';
import type { GridView } from '../components/DataGrid';
import { Empty } from '../components/Empty';
import type { GridColumn } from '../components/grid-columns';
import { ProblemNotice } from '../components/Notice';
import { SortButton } from '../components/SortButton';
import { retry, useEngine } from '../engine/answers';
import { useData, useImpact } from '../engine/queries';
import { selectRow, showRows, sortRows, useStore } from '../store/store';
import { fixedFormat } from '../text/numbers';
import { arranged, usualColumns } from './data-columns';
import { rowColumns } from './row-columns';
import type { RowColumn } from './row-columns';
import { RowsFooter } from './RowsFooter';
import { RowsToolbar } from './RowsToolbar';
import type { TabProps } from './tabs';

const PINNED = 2;
/** What is asked for grows in steps around what is in view, so that a little scrolling asks nothing. */
const ROW_STEP = 32;
const COLUMN_STEP = 16;

function widen([start, end]: [number, number], step: number): [number, number] {
  return [Math.max(0, Math.round(start / step) - 1) * step, Math.max(2, Math.round(end / step) + 1) * step];
}

function useWiderView(): [GridView, (view: GridView) => void] {
  const [wider, setWider] = useState<GridView>({ rows: [0, 2 * ROW_STEP], columns: [0, 2 * COLUMN_STEP] });
  const onView = useCallback(({ rows, columns }: GridView) => {
    const next = { rows: widen(rows, ROW_STEP), columns: widen(columns, COLUMN_STEP) };
    setWider((before) => (JSON.stringify(before) === JSON.stringify(next) ? before : next));
  }, []);
  return [wider, onView];
}

/** A click sorts upwards, a second downwards, and a third restores the dataset's order. */
function gridColumn({ title, width, end, divided, sortKey: key }: RowColumn, sort: RowSort | undefined): GridColumn {
  if (!key) return { width, end, header: title };
  const active = sort !== undefined && JSON.stringify(sort.key) === JSON.stringify(key);
  const order = active ? (sort.descending ? 'descending' : 'ascending') : undefined;
  const next = order === 'descending' ? undefined : { key, descending: active };
  return {
    width,
    end,
    divided,
    order,
    header: <SortButton label={title} order={order} onClick={() => sortRows(next)} />,
  };
}

/** The size of the first numbers seen decides the decimals, which then stay put while scrolling. */
function useNumberFormat(page: RowPage | undefined): (value: number) => string {
  const [size, setSize] = useState<number>();
  const numbers = page?.rows.flatMap(({ predictions }) => predictions.filter((value) => typeof value === 'number'));
  if (size === undefined && numbers?.length) setSize(Math.max(...numbers.map(Math.abs)));
  return useMemo(() => fixedFormat(size ?? 1), [size]);
}

/** The last value from before the wait began. */
function useHeld<T>(value: T, waiting: boolean): T {
  const [held, setHeld] = useState(value);
  if (!waiting && held !== value) setHeld(value);
  return waiting ? held : value;
}

export function RowsTab({ project, overview }: TabProps): ReactNode {
  const filter = useStore((state) => state.rowFilter);
  const sort = useStore((state) => state.rowSort);
  const shownClass = useStore((state) => state.shownClass);
  const shownError = useStore((state) => state.shownError);
  const currentRow = useStore((state) => state.currentRow);
  const [view, onView] = useWiderView();

  const impact = useImpact().value;
  const data = useData().value;
  const arrangement = useStore((state) => state.arrangement);
  const choices = useMemo(
    () => arranged(usualColumns(overview, data, project.fields, impact), arrangement),
    [overview, data, project.fields, impact, arrangement],
  );
  const shown = useMemo(() => choices.filter((column) => column.shown), [choices]);
  const [start, end] = view.rows;
  // The dataset's columns are the last, behind at most this many results.
  const leading = overview.result.predictions.length + overview.result.probabilities.length + 3;
  const [from, to] = [Math.max(0, view.columns[0] - leading), view.columns[1]];
  const near = shown.slice(from, to).slice(-500);
  const cells = {
    fields: near.flatMap((column) => ('field' in column ? column.name : [])).sort(),
    columns: near.flatMap((column) => ('index' in column ? column.index : [])).sort((a, b) => a - b),
  };
  const {
    value: page,
    fresh,
    problem,
  } = useEngine('rows', { project, filter, sort, start, count: end - start, ...cells });

  const format = useNumberFormat(page);
  const comparing = countTreated(project, overview) > 0;
  const explaining = filter.keep === 'rejected';
  const wantedColumns = useMemo(
    () => rowColumns({ overview, shown, comparing, explaining, shownClass, shownError, format }),
    [overview, shown, comparing, explaining, shownClass, shownError, format],
  );
  // Columns change together with the rows that fill them, so that the table is drawn once for each change.
  const columns = useHeld(wantedColumns, page !== undefined && !fresh && !problem);
  const grid = useMemo(() => columns.map((column) => gridColumn(column, sort)), [columns, sort]);

  const cell = useCallback(
    (position: number, column: number) => {
      const row = page?.rows[position - page.start];
      return row && columns[column]!.cell(row);
    },
    [page, columns],
  );
  const place = page?.rows.findIndex(({ index }) => index === currentRow) ?? -1;
  return (
    <>
      <RowsToolbar project={project} overview={overview} columns={choices} />
      {problem && (
        <div className="banners">
          <ProblemNotice problem={problem} actions={<Button onClick={retry}>Try again</Button>} />
        </div>
      )}
      {page?.total === 0 && fresh ? (
        <Empty
          icon={ListFilter}
          title="No such rows"
          action={<Button onClick={() => showRows({ keep: 'all' })}>Show all rows</Button>}
        >
          {filter.keep === 'changed'
            ? 'Every row gets the answer that the source system gives.'
            : 'No row of the dataset passes this filter.'}
        </Empty>
      ) : (
        <DataGrid
          label="Predictions"
          rowCount={page?.total ?? 0}
          columns={grid}
          pinned={PINNED}
          busy={!fresh}
          content={JSON.stringify([filter, sort])}
          cell={cell}
          onView={onView}
          rowKey={(position) => page?.rows[position - page.start]?.index}
          onCurrent={selectRow}
          current={place < 0 ? undefined : page!.start + place}
        />
      )}
      <RowsFooter total={page?.total} row={page?.rows[place]} overview={overview} />
    </>
  );
}
