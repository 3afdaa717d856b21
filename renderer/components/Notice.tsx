import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../shared/problem';
import { inWindowWords, placeInWindow } from '../text/controls';
import { fileName } from '../text/paths';
import { capitalise } from '../text/words';
import { classes } from './classes';

const ICONS = { bad: CircleAlert, warn: TriangleAlert, good: CircleCheck, info: Info };
export type Tone = keyof typeof ICONS;

interface NoticeProps {
  tone: Tone;
  children: ReactNode;
  actions?: ReactNode;
}

export function Notice({ tone, children, actions }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`notice tone-${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon />
      <div className="notice-text">{children}</div>
      {actions && <div className="notice-actions row">{actions}</div>}
    </div>
  );
}

/** Where, why and what to do. A problem that only waits for an answer is a question, not an error. */
export function ProblemNotice({ problem, actions }: { problem: Problem; actions?: ReactNode }): ReactNode {
  const place = placeInWindow(problem.place ?? '');
  const where = problem.file ? [fileName(problem.file), place].filter(Boolean).join(', ') : capitalise(place);
  return (
    <Notice tone={problem.need ? 'warn' : 'bad'} actions={actions}>
      <p>
        {where && <strong>{where}: </strong>}
        {inWindowWords(problem.cause)}
      </p>
      <p className="soft">{inWindowWords(problem.remedy)}</p>
    </Notice>
  );
}

export function Badge({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={classes('badge', tone && `tone-${tone}`)}>{children}</span>;
}
