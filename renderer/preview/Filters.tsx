import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RowFilter } from '../../shared/ipc/engine';
import { Button, IconButton } from '../components/Button';
import { Segmented } from '../components/Segmented';
import { useImpact } from '../engine/queries';
import { showDialog, showRows, useStore } from '../store/store';
import { countOf } from '../text/numbers';
import type { TabProps } from './tabs';

function describeFilter(filter: RowFilter): string | undefined {
  if (filter.keep === 'correct') return 'Correct rows';
  if ('actual' in filter) return `Actual ${filter.actual}, predicted ${filter.predicted}`;
  return 'field' in filter ? `${filter.field} is ${filter.keep === 'outlier' ? 'an outlier' : filter.keep}` : undefined;
}

export function Filters({ overview }: Pick<TabProps, 'overview'>): ReactNode {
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
