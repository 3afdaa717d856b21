import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../shared/problem';
import { inWindowWords } from '../text/controls';
import { fileName } from '../text/paths';
import { IconButton } from './Button';
import { Notice, ProblemNotice } from './Notice';

export interface Saved {
  out: string;
  /** "200 rows" */
  what?: string;
  warnings?: string[];
  problem?: Problem;
}

export function SaveNotice({ saved, onDismiss }: { saved: Saved; onDismiss: () => void }): ReactNode {
  const dismiss = <IconButton icon={X} label="Dismiss" onClick={onDismiss} />;
  if (saved.problem) return <ProblemNotice problem={saved.problem} actions={dismiss} />;
  return (
    <Notice tone={saved.warnings?.length ? 'warn' : 'good'} actions={dismiss}>
      Saved {saved.what && `${saved.what} to `}
      <strong>{fileName(saved.out)}</strong>.
      {saved.warnings?.map((warning) => (
        <p key={warning}>{inWindowWords(warning)}</p>
      ))}
    </Notice>
  );
}
