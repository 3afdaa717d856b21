import { Columns3, Download, X } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { RowFilter } from '../../shared/ipc/engine';
import { Button, IconButton } from '../components/Button';
import { SaveNotice } from '../components/SaveNotice';
import type { Saved } from '../components/SaveNotice';
import { Segmented } from '../components/Segmented';
import { Select } from '../components/Select';
import { desktop } from '../desktop';
import { problemOf, run, useRunning } from '../engine/activities';
import { useImpact } from '../engine/queries';
import { showClass, showDialog, showError, showRows, useStore } from '../store/store';
import { countOf } from '../text/numbers';
import { fileStem } from '../text/paths';
import { ArrangeDialog } from './ArrangeDialog';
import type { DataColumnChoice } from './data-columns';
import { ERROR_TITLES, hasErrors } from './row-columns';
import type { TabProps } from './tabs';

function describeFilter(filter: RowFilter): string | undefined {
  if (filter.keep === 'correct') return 'Correct rows';
  if ('actual' in filter) return `Actual ${filter.actual}, predicted ${filter.predicted}`;
  return 'field' in filter ? `${filter.field} is ${filter.keep === 'outlier' ? 'an outlier' : filter.keep}` : undefined;
}

function Filters({ overview }: Pick<TabProps, 'overview'>): ReactNode {
  const filter = useStore((state) => state.rowFilter);
  const impact = useImpact().value;
  const special = describeFilter(filter);
  const judged = overview.target !== undefined && overview.result.labels !== undefined;
  const filters = [
    { value: 'all', label: 'All', count: impact?.rows },
    { value: 'rejected', label: 'Rejected', count: impact?.rejected },
    { value: 'changed', label: 'Changed', count: impact?.changed },
    ...(judged
      ? [{ value: 'wrong', label: 'Wrong', count: impact?.unjudged === impact?.rows ? undefined : impact?.wrong }]
      : []),
  ];
  return (
    <>
      <Segmented
        label="Rows to show"
        value={filter.keep}
        options={filters}
        onChange={(keep) => showRows({ keep } as RowFilter)}
      />
      {!special && !!impact?.unjudged && (
        <Button
          look="link"
          className="small"
          title="Their target is empty, or is none of the model’s classes"
          onClick={() => showDialog({ kind: 'labels' })}
        >
          {countOf(impact.unjudged, 'row')} with no known class
        </Button>
      )}
      {special && (
        <span className="filter-chip">
          <span className="clip">{special}</span>
          <IconButton icon={X} label="Clear the filter" onClick={() => showRows({ keep: 'all' })} />
        </span>
      )}
    </>
  );
}

function ErrorSelect(): ReactNode {
  const shown = useStore((state) => state.shownError);
  const measures = (['signed', 'absolute', 'relative'] as const).map((value) => ({
    value,
    label: ERROR_TITLES[value],
  }));
  const options = [...measures, { value: undefined, label: 'No error' }];
  return <Select aria-label="Error to show and export" value={shown} options={options} onChange={showError} />;
}

export function RowsToolbar({ project, overview, columns }: TabProps & { columns: DataColumnChoice[] }): ReactNode {
  const shownClass = useStore((state) => state.shownClass);
  const saving = useRunning('savePredictions');
  const [saved, setSaved] = useState<Saved>();
  const [arranging, setArranging] = useState(false);
  const { labels = [], probabilities } = overview.result;

  async function save(): Promise<void> {
    const suggestedName = `${fileStem(project.data!.path!)}-predictions.csv`;
    const out = await desktop.request('chooseOutput', { kind: 'csv', suggestedName });
    if (!out) return;
    const error = hasErrors(overview) ? useStore.getState().shownError : undefined;
    const outcome = await run('savePredictions', { project, out, error });
    if (outcome.status === 'cancelled') return;
    setSaved({ out, rows: outcome.status === 'done' ? outcome.value.rows : undefined, problem: problemOf(outcome) });
  }

  return (
    <>
      <div className="toolbar">
        <Filters overview={overview} />
        <span className="grow" />
        {hasErrors(overview) && <ErrorSelect />}
        {probabilities.length > 0 && (
          <Select
            aria-label="Probabilities to show"
            placeholder="All probabilities"
            value={shownClass}
            options={[
              { value: undefined, label: 'All probabilities' },
              ...labels.map((value) => ({ value, label: `Only P(${value})` })),
              { value: null, label: 'No probabilities' },
            ]}
            onChange={showClass}
          />
        )}
        <Button icon={Columns3} onClick={() => setArranging(true)}>
          Columns…
        </Button>
        <Button icon={Download} disabled={saving} onClick={save}>
          Export predictions…
        </Button>
      </div>
      {arranging && <ArrangeDialog columns={columns} onClose={() => setArranging(false)} />}
      {saved && (
        <div className="banners">
          <SaveNotice saved={saved} onDismiss={() => setSaved(undefined)} />
        </div>
      )}
    </>
  );
}
