import type { ReactNode } from 'react';
import { classes } from '../components/classes';
import { useImpact } from '../engine/queries';
import { showRows, useStore } from '../store/store';
import { formatCount, formatShare } from '../text/numbers';

interface FigureProps {
  label: string;
  count: number | undefined;
  note: string;
  onClick?: () => void;
}

function Figure({ label, count, note, onClick }: FigureProps): ReactNode {
  const content = (
    <>
      <span className="faint small clip">{label}</span>
      <span className="clip">
        <strong className="number">{count === undefined ? '…' : formatCount(count)}</strong>{' '}
        {count !== undefined && <span className="faint small">{note}</span>}
      </span>
    </>
  );
  if (!onClick) return <div className="figure">{content}</div>;
  return (
    <button type="button" className="figure" title="Show these rows" onClick={onClick}>
      {content}
    </button>
  );
}

/** What all the treatments together do, against "as trained". */
export function ImpactSummary(): ReactNode {
  const hasData = useStore((state) => state.draft.data?.path !== undefined);
  const { value: impact, fresh } = useImpact();
  if (!hasData)
    return (
      <p className="figures faint">Load a dataset to see how many cells and predictions each treatment changes.</p>
    );
  const { rows = 0, changed, reclassified, rejected, rejectedAsTrained = 0 } = impact ?? {};
  return (
    <div
      className={classes('figures', !fresh && 'stale')}
      role="group"
      aria-label="Effect of the treatments"
      aria-busy={!fresh}
    >
      <Figure
        label="Predictions changed"
        count={changed}
        note={`of ${formatCount(rows)}`}
        onClick={() => showRows({ keep: 'changed' })}
      />
      {reclassified !== undefined && (
        <Figure label="Given another class" count={reclassified} note={`${formatShare(reclassified, rows)} of rows`} />
      )}
      <Figure
        label="Rows rejected"
        count={rejected}
        note={
          rejected === rejectedAsTrained
            ? 'the same as trained'
            : `against ${formatCount(rejectedAsTrained)} as trained`
        }
        onClick={() => showRows({ keep: 'rejected' })}
      />
    </div>
  );
}
