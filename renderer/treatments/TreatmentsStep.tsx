import './treatments.css';
import { useMemo } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { NotReady } from '../app/NotReady';
import { hasTreatments, withoutTreatments } from '../choices/edits';
import { Button } from '../components/Button';
import { ListTable } from '../components/ListTable';
import { matchesSearch, NoMatch, SearchBox } from '../components/SearchBox';
import { useImpact, useOverview } from '../engine/queries';
import { edit, setTreatmentList, useStore } from '../store/store';
import { formatCount } from '../text/numbers';
import { ImpactSummary } from './ImpactSummary';
import { LIST_COLUMNS } from './list-columns';
import { changeSubjects, subjectsOf } from './subjects';
import { TreatmentEditor } from './TreatmentEditor';

export function TreatmentsStep(): ReactNode {
  const overview = useOverview().value;
  const impact = useImpact().value;
  const draft = useStore((state) => state.draft);
  const { search, ticked, open } = useStore((state) => state.treatmentList);
  const subjects = useMemo(() => (overview ? subjectsOf(overview, draft, impact) : []), [overview, draft, impact]);
  const found = useMemo(() => subjects.filter(({ name }) => matchesSearch(name, search)), [subjects, search]);
  if (!overview) return <NotReady />;

  const mostCells = subjects.reduce(
    (most, { effects: e }) => (e ? Math.max(most, e.missing.cells, e.invalid.cells, e.outlier.cells) : most),
    100,
  );
  const several = subjects.filter(({ id, view }) => view && ticked[id]);
  const opened = subjects.find(({ id }) => id === open) ?? subjects[0];
  const chosen = several.length || !opened ? several : [opened];
  return (
    <div
      className="split treatments"
      style={{ '--count-width': `${formatCount(mostCells).length}ch` } as CSSProperties}
    >
      <div className="split-main">
        <ImpactSummary />
        <div className="toolbar">
          <SearchBox label="Find a column" value={search} onChange={(text) => setTreatmentList({ search: text })} />
          <Button
            look="quiet"
            className="push"
            disabled={!subjects.some(({ own }) => hasTreatments(own))}
            onClick={() => edit(changeSubjects(subjects, withoutTreatments))}
          >
            Restore all as trained
          </Button>
        </div>
        {found.length ? (
          <ListTable
            label="Treatments"
            items={found}
            columns={LIST_COLUMNS}
            isGroup={({ view }) => !view}
            ticked={ticked}
            onTick={(ids) => setTreatmentList({ ticked: ids })}
            current={several.length ? undefined : opened?.id}
            onOpen={({ id }) => setTreatmentList({ open: id, ticked: {} })}
          />
        ) : (
          <NoMatch search={search} onClear={() => setTreatmentList({ search: '' })} />
        )}
      </div>
      {/* The key keeps what was typed for one column from showing up in the next. */}
      {chosen.length > 0 && <TreatmentEditor key={chosen.map(({ id }) => id).join()} subjects={chosen} />}
    </div>
  );
}
