import type { ReactNode } from 'react';
import { Button } from '../components/Button';
import { Badge } from '../components/Notice';
import { cancelAll, useActivities } from '../engine/activities';
import { retry, useCancelled } from '../engine/answers';
import { useDataSize } from '../engine/queries';
import { useStore } from '../store/store';
import { describeRows } from '../text/numbers';
import { fileName } from '../text/paths';

function Work(): ReactNode {
  const activities = useActivities();
  const cancelled = useCancelled();
  if (activities.length) {
    const { stage = 'Working', fraction } = activities.find(({ progress }) => progress)?.progress ?? {};
    return (
      <div className="row work">
        <span>{stage}…</span>
        <progress aria-label={stage} value={fraction} />
        <Button look="link" onClick={cancelAll}>
          Cancel
        </Button>
      </div>
    );
  }
  if (!cancelled) return null;
  return (
    <div className="row">
      <span>Cancelled. Your choices are kept.</span>
      <Button look="link" onClick={retry}>
        Resume
      </Button>
    </div>
  );
}

export function StatusBar(): ReactNode {
  const model = useStore((state) => state.draft.model?.path);
  const data = useStore((state) => state.draft.data?.path);
  const files = [model, data].flatMap((path) => (path ? fileName(path) : []));
  const size = useDataSize().value;
  return (
    <footer className="status-bar">
      <span className="clip grow">{files.join(' · ') || 'Your files never leave this computer.'}</span>
      <div role="status" aria-label="Progress">
        <Work />
      </div>
      {size?.cut && <Badge tone="warn">Row limit: figures rest on the {describeRows(size.rows, true)}</Badge>}
    </footer>
  );
}
