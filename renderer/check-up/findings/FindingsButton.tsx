import { Stethoscope } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../components/Button';
import { Badge } from '../../components/Notice';
import { showFindings, useStore } from '../../store/store';
import { useFindings } from './use-findings';

export const FINDINGS_BUTTON = 'findings-button';

export function FindingsButton(): ReactNode {
  const open = useStore((state) => state.findingsOpen);
  const hasModel = useStore((state) => state.draft.model !== undefined);
  const findings = useFindings().value;
  const warns = findings?.some(({ severity }) => severity === 'warning');
  if (!hasModel) return null;
  return (
    <Button id={FINDINGS_BUTTON} icon={Stethoscope} aria-expanded={open} onClick={() => showFindings(!open)}>
      Findings {findings && <Badge tone={warns ? 'warn' : undefined}>{findings.length}</Badge>}
    </Button>
  );
}
