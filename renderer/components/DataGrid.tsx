import { useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { classes } from './classes';
import { RowCells, useColumnsInView } from './grid-columns';
import type { GridCell, GridColumn } from './grid-columns';
import { ROW_HEIGHT, rowWindow } from './row-window';
import { useSize } from './use-size';

/** What is in view: rows by position, and columns counted from the first one that is not pinned. Ends are excluded. */
export interface GridView {
  rows: [start: number, end: number];
  columns: [start: number, end: number];
}

interface DataGridProps {
  label: string;
  rowCount: number;
  columns: GridColumn[];
  /** How many of the first columns stay in view. */
  pinned: number;
  cell: GridCell;
  onView?: (view: GridView) => void;
  current?: number;
  /** The number by which a row is known outside, once that row has arrived. */
  rowKey?: (position: number) => number | undefined;
  /** Gets the key of the row that was clicked or moved to. */
  onCurrent?: (key: number) => void;
  /** Names which rows are listed, and in what order. A change scrolls back to the top. */
  content?: string;
  /** Set while newer rows are on their way. */
  busy?: boolean;
}

const HEAD_HEIGHT = 32;

/** Draws only the rows and columns in view, however many there are. */
export function DataGrid(props: DataGridProps): ReactNode {
  const { label, rowCount, columns, pinned, cell, onView, rowKey, onCurrent, content, busy } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const viewHeight = Math.max(0, useSize(scroller, 'height') - HEAD_HEIGHT);
  const rows = rowWindow(rowCount, scrollTop, viewHeight);

  useLayoutEffect(() => scroller.current!.scrollTo({ top: 0 }), [content]);

  // A key can move to a row that has not arrived yet.
  const [wanted, setWanted] = useState<number>();
  const current = wanted ?? props.current;
  const wantedKey = wanted === undefined ? undefined : rowKey?.(wanted);
  useLayoutEffect(() => {
    if (wantedKey === undefined) return;
    onCurrent?.(wantedKey);
    setWanted(undefined);
  }, [wantedKey, onCurrent]);

  const { placed, start: firstColumn, end: endColumn, width } = useColumnsInView(scroller, columns, pinned);
  useEffect(
    () => onView?.({ rows: [rows.start, rows.end], columns: [firstColumn, endColumn] }),
    [onView, rows.start, rows.end, firstColumn, endColumn],
  );

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor(viewHeight / ROW_HEIGHT);
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: rowCount,
      Home: -rowCount,
    };
    const move = moves[event.key];
    if (!move || !onCurrent || !rowCount) return;
    event.preventDefault();
    const position = Math.max(0, Math.min(rowCount - 1, (current ?? rows.first - 1) + move));
    scroller.current!.scrollTop = rows.scrollTopShowing(position);
    setWanted(position);
  }

  const positions = Array.from({ length: Math.max(0, rows.end - rows.start) }, (_, at) => rows.start + at);
  return (
    <div className="grid-frame">
      <div
        ref={scroller}
        className="table data-grid"
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-rowcount={rowCount + 1}
        aria-busy={busy}
        aria-colcount={columns.length}
        aria-activedescendant={positions.includes(current ?? -1) ? `${id}-${current}` : undefined}
        onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
        onKeyDown={onKeyDown}
      >
        <div className="table-head" role="rowgroup" style={{ width }}>
          <div role="row" aria-rowindex={1}>
            {placed.map(({ index, attributes }) => (
              <div key={index} role="columnheader" aria-sort={columns[index]!.order} {...attributes}>
                {columns[index]!.header}
              </div>
            ))}
          </div>
        </div>
        <div
          className={classes('table-body', busy && 'stale')}
          role="rowgroup"
          style={{ width, height: rows.bodyHeight }}
        >
          {positions.map((position) => (
            <div
              key={position}
              id={`${id}-${position}`}
              className={classes('table-row', position === current && 'current')}
              style={{ top: rows.topOf(position), height: ROW_HEIGHT }}
              role="row"
              aria-rowindex={position + 2}
              aria-selected={onCurrent && position === current}
              onClick={onCurrent && (() => setWanted(position))}
            >
              <RowCells position={position} placed={placed} cell={cell} />
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
