import { Save } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../components/Button';
import { useRunning } from '../engine/activities';
import { useOverview } from '../engine/queries';
import { savePmml } from './save-pmml';

export function SavePmmlButton(): ReactNode {
  const { value, problem } = useOverview();
  const saving = useRunning('savePmml');
  return (
    <Button
      look="primary"
      icon={Save}
      busy={saving}
      disabled={!value || (problem ?? value.problem) !== undefined}
      onClick={() => savePmml()}
    >
      Save PMML…
    </Button>
  );
}
