import { ListOrdered, Tags } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Overview, Profile, ResultView } from '../../shared/session/views';
import { changeFields } from '../choices/edits';
import { Button } from '../components/Button';
import { SearchBox } from '../components/SearchBox';
import { edit, setColumnList, showDialog, useStore } from '../store/store';
import { countOf, formatCount, formatShare } from '../text/numbers';
import type { ColumnItem } from './column-items';
import { KindSelect, RoleSelect, TypeSelect } from './column-selects';
import { cellsOf } from './ProfileCharts';

function BulkEdit({ ticked }: { ticked: ColumnItem[] }): ReactNode {
  const views = ticked.flatMap(({ view }) => view ?? []);
  const others = ticked.filter(({ view }) => !view);
  const restore = changeFields(
    views.map(({ field }) => field.name),
    ({ kind, type, ...rest }) => rest,
  );
  return (
    <div className="row wrap" role="group" aria-label="Selected columns">
      <strong className="number clip">{formatCount(ticked.length)} selected</strong>
      {others.length > 0 && <RoleSelect items={others} label="Role of the selected columns" />}
      {views.length > 0 && (
        <>
          <KindSelect views={views} label="Kind of the selected columns" />
          <TypeSelect views={views} label="Type of the selected columns" />
          <Button onClick={() => edit(restore)}>As trained</Button>
        </>
      )}
      <Button look="quiet" onClick={() => setColumnList({ ticked: {} })}>
        Deselect
      </Button>
    </div>
  );
}

function summaryOf(items: ColumnItem[], { labels }: ResultView): string {
  const inputs = items.filter(({ view }) => view?.used);
  const profiles = inputs.flatMap(({ profile }) => profile ?? []);
  const total = (count: (profile: Profile) => number): number =>
    profiles.reduce((sum, profile) => sum + count(profile), 0);
  const target = items.find(({ role }) => role === 'target');
  const facts = [
    countOf(inputs.length, 'input'),
    labels ? countOf(labels.length, 'class', 'classes') : 'regression',
    target ? `target ${target.name}` : 'no target',
    profiles.length > 0 &&
      `${formatShare(
        total(({ missing }) => missing),
        total(cellsOf),
      )} of cells missing`,
  ];
  return facts.filter(Boolean).join(' · ');
}

interface ColumnsToolbarProps {
  overview: Overview;
  items: ColumnItem[];
  ticked: ColumnItem[];
}

export function ColumnsToolbar({ overview: { slots, result }, items, ticked }: ColumnsToolbarProps): ReactNode {
  const search = useStore((state) => state.columnList.search);
  return (
    <div className="toolbar">
      <SearchBox label="Find a column" value={search} onChange={(text) => setColumnList({ search: text })} />
      {ticked.length ? (
        <BulkEdit ticked={ticked} />
      ) : (
        <>
          <span className="faint clip grow">{summaryOf(items, result)}</span>
          {slots && (
            <Button
              icon={ListOrdered}
              onClick={() => showDialog({ kind: 'names', slots: slots.count - slots.firstSlot })}
            >
              Slot names…
            </Button>
          )}
          {result.labels && (
            <Button icon={Tags} onClick={() => showDialog({ kind: 'labels' })}>
              Class labels…
            </Button>
          )}
        </>
      )}
    </div>
  );
}
