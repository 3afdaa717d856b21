import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../components/Button';
import { Empty } from '../components/Empty';
import { useModel, useOverview } from '../engine/queries';
import { goTo } from '../store/store';

/** Stands in for a step while the model is being read, or something above keeps it from being used. */
export function NotReady(): ReactNode {
  const [model, overview] = [useModel(), useOverview()];
  const stuck = model.problem ?? overview.problem ?? overview.value?.problem;
  return (
    <Empty
      icon={Hourglass}
      title={stuck ? 'Not ready yet' : 'Reading the model'}
      action={<Button onClick={() => goTo('load')}>Back to Load</Button>}
    >
      {stuck ? 'Settle the message above, and this step fills in.' : 'This step fills in when the model has been read.'}
    </Empty>
  );
}
