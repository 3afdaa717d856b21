import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../shared/problem';
import { countOf } from '../text/numbers';
import { fileName } from '../text/paths';
import { IconButton } from './Button';
import { Notice, ProblemNotice } from './Notice';

export interface Saved {
  out: string;
  rows?: number;
  problem?: Problem;
}

export function SaveNotice({ saved, onDismiss }: { saved: Saved; onDismiss: () => void }): ReactNode {
  const dismiss = <IconButton icon={X} label="Dismiss" onClick={onDismiss} />;
  if (saved.problem) return <ProblemNotice problem={saved.problem} actions={dismiss} />;
  return (
    <Notice tone="good" actions={dismiss}>
      Saved {saved.rows !== undefined && `${countOf(saved.rows, 'row')} to `}
      <strong>{fileName(saved.out)}</strong>.
    </Notice>
  );
}
