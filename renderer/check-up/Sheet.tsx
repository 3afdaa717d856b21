import './check-up.css';
import type { ReactNode } from 'react';
import { Button } from '../components/Button';
import { classes } from '../components/classes';
import { ProblemNotice } from '../components/Notice';
import { retry } from '../engine/answers';
import type { Answer } from '../engine/answers';

interface SheetProps<T> {
  label: string;
  answer: Answer<T>;
  children: (value: T) => ReactNode;
}

/** The scrolling body of a tab, which shows an answer of the engine or what stood in its way. */
export function Sheet<T>({ label, answer: { value, fresh, problem }, children }: SheetProps<T>): ReactNode {
  return (
    <div
      className={classes('sheet stack', !fresh && !problem && 'stale')}
      role="group"
      aria-label={label}
      aria-busy={!fresh && !problem}
      tabIndex={0}
    >
      {problem ? (
        <ProblemNotice problem={problem} actions={<Button onClick={retry}>Try again</Button>} />
      ) : (
        value !== undefined && children(value)
      )}
    </div>
  );
}
