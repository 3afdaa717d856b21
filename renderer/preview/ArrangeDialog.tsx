import { ArrowDown, ArrowUp, ArrowUpToLine } from 'lucide-react';
import { useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button, IconButton } from '../components/Button';
import { Dialog } from '../components/Dialog';
import { matchesSearch, SearchBox } from '../components/SearchBox';
import { arrangeColumns, useStore } from '../store/store';
import { formatCount } from '../text/numbers';
import type { DataColumnChoice } from './data-columns';

const MOST_LISTED = 100;

interface ItemProps {
  column: DataColumnChoice;
  onShow: (shown: boolean) => void;
  onMove: (by: -1 | 1 | 'first') => void;
}

/** Only the tick box is a stop for Tab: the keys do what the buttons do. */
function Item({ column, onShow, onMove }: ItemProps): ReactNode {
  const { name, shown } = column;
  function onKeyDown(event: KeyboardEvent<HTMLLIElement>): void {
    const by = ({ ArrowUp: -1, ArrowDown: 1, Home: 'first' } as const)[event.key];
    if (!by) return;
    event.preventDefault();
    const item = event.currentTarget;
    const neighbour =
      by === 'first'
        ? item.parentElement!.firstElementChild
        : by < 0
          ? item.previousElementSibling
          : item.nextElementSibling;
    if (event.altKey) flushSync(() => onMove(by));
    (event.altKey ? item : neighbour)?.querySelector('input')?.focus();
  }
  return (
    <li className="row" onKeyDown={onKeyDown}>
      <label className="row">
        <input type="checkbox" checked={shown} onChange={(event) => onShow(event.target.checked)} />
        <span className="clip">{name}</span>
      </label>
      {'index' in column && <span className="faint small">Not an input</span>}
      <span className="arrange-moves push">
        <IconButton
          icon={ArrowUpToLine}
          label={`Move ${name} to the front`}
          tabIndex={-1}
          onClick={() => onMove('first')}
        />
        <IconButton icon={ArrowUp} label={`Move ${name} up`} tabIndex={-1} onClick={() => onMove(-1)} />
        <IconButton icon={ArrowDown} label={`Move ${name} down`} tabIndex={-1} onClick={() => onMove(1)} />
      </span>
    </li>
  );
}

export function ArrangeDialog({ columns, onClose }: { columns: DataColumnChoice[]; onClose: () => void }): ReactNode {
  const isArranged = useStore((state) => state.arrangement !== undefined);
  const [list, setList] = useState(columns);
  const [search, setSearch] = useState('');
  const found = list.filter(({ name }) => matchesSearch(name, search));

  function show(some: DataColumnChoice[], shown: boolean): void {
    const changed = new Set(some);
    setList(list.map((column) => (changed.has(column) ? { ...column, shown } : column)));
  }
  function move(column: DataColumnChoice, by: -1 | 1 | 'first'): void {
    const place = by === 'first' ? 0 : list.indexOf(found[found.indexOf(column) + by] ?? column);
    const rest = list.filter((other) => other !== column);
    setList([...rest.slice(0, place), column, ...rest.slice(place)]);
  }
  function restore(): void {
    arrangeColumns(undefined);
    onClose();
  }

  return (
    <Dialog
      title="Columns to show"
      about="They follow the results in the table. Exported predictions stay as they are."
      onConfirm={() => arrangeColumns(new Map(list.map(({ id, shown }) => [id, shown])))}
      onClose={onClose}
      footer={
        isArranged && (
          <Button look="quiet" onClick={restore}>
            Restore the usual
          </Button>
        )
      }
    >
      <div className="row">
        <SearchBox label="Find a column" value={search} onChange={setSearch} />
        <Button look="quiet" className="push" onClick={() => show(found, true)}>
          Tick all
        </Button>
        <Button look="quiet" onClick={() => show(found, false)}>
          Untick all
        </Button>
      </div>
      <ul className="arrange">
        {found.slice(0, MOST_LISTED).map((column) => (
          <Item
            key={column.id}
            column={column}
            onShow={(shown) => show([column], shown)}
            onMove={(by) => move(column, by)}
          />
        ))}
      </ul>
      <p className="hint">
        {found.length > MOST_LISTED && `Search to find the other ${formatCount(found.length - MOST_LISTED)}. `}
        Alt+↑ and Alt+↓ move a column, and Alt+Home brings it to the front.
      </p>
    </Dialog>
  );
}
