import './columns.css';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { NotReady } from '../app/NotReady';
import { ListTable } from '../components/ListTable';
import { matchesSearch, NoMatch } from '../components/SearchBox';
import { useData, useOverview, useProfiles } from '../engine/queries';
import { setColumnList, showFindings, useStore } from '../store/store';
import { columnItems } from './column-items';
import { ColumnDetails } from './ColumnDetails';
import { ColumnsToolbar } from './ColumnsToolbar';
import { LIST_COLUMNS } from './list-columns';

/** Details that the findings lie over are uncovered, not closed. */
function toggleDetails(id: string): void {
  const { columnList, findingsOpen } = useStore.getState();
  setColumnList({ open: id === columnList.open && !findingsOpen ? undefined : id });
  showFindings(false);
}

export function ColumnsStep(): ReactNode {
  const overview = useOverview().value;
  const data = useData().value;
  const profiles = useProfiles().value;
  const keep = useStore((state) => state.draft.data?.keep);
  const { search, ticked, open } = useStore((state) => state.columnList);
  const items = useMemo(
    () => (overview ? columnItems(overview, data, profiles, keep) : []),
    [overview, data, profiles, keep],
  );
  const found = useMemo(() => items.filter(({ name }) => matchesSearch(name, search)), [items, search]);
  if (!overview) return <NotReady />;

  const opened = items.find(({ id }) => id === open);
  return (
    <div className="split">
      <div className="split-main">
        <ColumnsToolbar overview={overview} items={items} ticked={items.filter(({ id }) => ticked[id])} />
        {found.length ? (
          <ListTable
            label="Columns"
            items={found}
            columns={LIST_COLUMNS[!data ? 'withoutData' : opened ? 'besideDetails' : 'full']}
            ticked={ticked}
            onTick={(ids) => setColumnList({ ticked: ids })}
            current={open}
            onOpen={({ id }) => toggleDetails(id)}
          />
        ) : (
          <NoMatch search={search} onClear={() => setColumnList({ search: '' })} />
        )}
      </div>
      {opened && <ColumnDetails item={opened} />}
    </div>
  );
}
