import {
  createSortedRowModel,
  rowSelectionFeature,
  rowSortingFeature,
  sortFn_alphanumeric,
  sortFn_basic,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import type { ColumnDef, RowSelectionState } from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { Layers } from 'lucide-react';
import { useMemo, useRef } from 'react';
import type { CSSProperties, KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { classes } from './classes';
import { fitColumns, widthOf } from './fit-columns';
import type { Fitted } from './fit-columns';
import { SortButton } from './SortButton';
import { useSize } from './use-size';

export interface ListColumn<T> extends Fitted {
  title: string;
  /** Its share of any spare width. */
  grow?: number;
  end?: boolean;
  sortBy?: (item: T) => string | number;
  cell: (item: T) => ReactNode;
}

interface Named {
  /** Unique in the table. */
  id: string;
  name: string;
  /** Shown faintly after the name. */
  note?: string;
}

interface ListTableProps<T> {
  label: string;
  items: T[];
  /** After the tick box and the name. */
  columns: ListColumn<T>[];
  /** Marks the rows that stand for many, which cannot be ticked. */
  isGroup?: (item: T) => boolean;
  ticked: RowSelectionState;
  onTick: (ticked: RowSelectionState) => void;
  current: string | undefined;
  onOpen: (item: T) => void;
}

const features = tableFeatures({ rowSelectionFeature, rowSortingFeature, sortedRowModel: createSortedRowModel() });
const ROW_HEIGHT = 34;
const TICK_WIDTH = 26;
const MARGINS = 20;
const ORDERS = { asc: 'ascending', desc: 'descending' } as const;

/** Up and down move between the rows' names and tick boxes, so that a long list need not be tabbed through. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const control = event.target as HTMLElement;
  if (!['ArrowDown', 'ArrowUp'].includes(event.key) || control.matches('select')) return;
  event.preventDefault();
  const row = event.currentTarget;
  const next = event.key === 'ArrowDown' ? row.nextElementSibling : row.previousElementSibling;
  next?.querySelector<HTMLElement>(control.matches('input') ? 'input' : '.row-name')?.focus();
}

/** A virtualised list with sorting, tick boxes (Shift ticks a range) and one open row. */
export function ListTable<T extends Named>(props: ListTableProps<T>): ReactNode {
  const { label, items, isGroup, ticked, onTick, current, onOpen } = props;
  const columns = useMemo((): ListColumn<T>[] => {
    const cell = ({ name, note }: T): ReactNode => (
      <>
        <button type="button" className="row-name clip" title={name}>
          {name}
        </button>
        {note && (
          <span className="row-note faint small clip" title={note}>
            {note}
          </span>
        )}
      </>
    );
    return [
      { title: 'Column', width: 150, tightWidth: 124, grow: 0.6, sortBy: ({ name }) => name, cell },
      ...props.columns,
    ];
  }, [props.columns]);
  const definitions = useMemo(
    () =>
      columns.map(({ title, sortBy, end }): ColumnDef<typeof features, Named> => ({
        id: title,
        accessorFn: (item) => sortBy?.(item as T),
        sortFn: title === 'Column' ? sortFn_alphanumeric : sortFn_basic,
        sortDescFirst: end === true,
      })),
    [columns],
  );
  const table = useTable<typeof features, Named>({
    features,
    columns: definitions,
    data: items,
    getRowId: (item) => item.id,
    enableRowSelection: (row) => !isGroup?.(row.original as T),
    state: { rowSelection: ticked },
    onRowSelectionChange: (change) => onTick(typeof change === 'function' ? change(ticked) : change),
  });
  const { rows } = table.getRowModel();
  const scroller = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });

  const { shown, tight } = fitColumns(columns, (useSize(scroller, 'width') || Infinity) - TICK_WIDTH - MARGINS);
  // Shares that add up to less than 1 leave room unused, which a tight table cannot spare.
  const scale = tight ? 10 : 1;
  const tracks = shown.map(({ width, grow }) => (grow ? `minmax(${width}px, ${grow * scale}fr)` : `${width}px`));
  const leastWidth = widthOf(shown) + TICK_WIDTH + MARGINS;
  const style = { '--tracks': `${TICK_WIDTH}px ${tracks.join(' ')}`, '--least-width': `${leastWidth}px` };
  const open = (event: MouseEvent, item: T): void => {
    if (!(event.target as HTMLElement).closest('input, select')) onOpen(item);
  };

  return (
    <div
      ref={scroller}
      className={classes('table list-table', tight && 'tight')}
      style={style as CSSProperties}
      role="table"
      aria-label={label}
      aria-rowcount={rows.length + 1}
    >
      <div className="table-head" role="rowgroup">
        <div role="row" aria-rowindex={1}>
          <div className="table-cell" role="columnheader">
            <input
              type="checkbox"
              aria-label="Select all"
              checked={table.getIsAllRowsSelected()}
              onChange={table.getToggleAllRowsSelectedHandler()}
            />
          </div>
          {shown.map(({ title, sortBy, end }) => {
            const column = table.getColumn(title)!;
            const sorted = column.getIsSorted();
            const order = sorted ? ORDERS[sorted] : undefined;
            return (
              <div key={title} className={classes('table-cell', end && 'end')} role="columnheader" aria-sort={order}>
                {sortBy ? <SortButton label={title} order={order} onClick={() => column.toggleSorting()} /> : title}
              </div>
            );
          })}
        </div>
      </div>
      <div className="table-body" role="rowgroup" style={{ height: virtual.getTotalSize() }}>
        {virtual.getVirtualItems().map(({ index, start }) => {
          const row = rows[index]!;
          const item = row.original as T;
          return (
            <div
              key={row.id}
              className={classes(
                'table-row',
                (row.id === current || row.getIsSelected()) && 'current',
                !row.getCanSelect() && 'group',
              )}
              style={{ top: start, height: ROW_HEIGHT }}
              role="row"
              aria-rowindex={index + 2}
              onClick={(event) => open(event, item)}
              onKeyDown={moveFocus}
            >
              <div className="table-cell" role="cell">
                {row.getCanSelect() ? (
                  <input
                    type="checkbox"
                    aria-label={`Select ${item.name}`}
                    checked={row.getIsSelected()}
                    onChange={row.getToggleSelectedHandler()}
                  />
                ) : (
                  <Layers className="faint" />
                )}
              </div>
              {shown.map(({ title, end, cell }, at) => (
                <div key={title} className={classes('table-cell', end && 'end')} role={at ? 'cell' : 'rowheader'}>
                  {cell(item)}
                </div>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
