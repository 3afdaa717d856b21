import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../shared/problem';
import { IconButton } from '../components/Button';
import { Notice, ProblemNotice } from '../components/Notice';
import { fileName } from '../text/paths';

export interface Saved {
  out: string;
  problem?: Problem;
}

export function SaveNotice({ saved, onDismiss }: { saved: Saved; onDismiss: () => void }): ReactNode {
  const dismiss = <IconButton icon={X} label="Dismiss" onClick={onDismiss} />;
  if (saved.problem) return <ProblemNotice problem={saved.problem} actions={dismiss} />;
  return (
    <Notice tone="good" actions={dismiss}>
      Saved <strong>{fileName(saved.out)}</strong>.
    </Notice>
  );
}
