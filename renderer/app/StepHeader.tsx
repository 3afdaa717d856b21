import { ArrowRight, Redo2, Undo2 } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import { FindingsButton } from '../check-up/findings/FindingsButton';
import { Button, IconButton } from '../components/Button';
import { useOverview } from '../engine/queries';
import { SavePmmlButton } from '../export/SavePmmlButton';
import { STEP_IDS } from '../store/navigation-slice';
import type { StepId } from '../store/navigation-slice';
import { goTo, redo, undo, useStore } from '../store/store';
import { STEPS } from './steps';

export function StepHeader({ step }: { step: StepId }): ReactNode {
  const canUndo = useStore((state) => state.past.length > 0);
  const canRedo = useStore((state) => state.future.length > 0);
  const overview = useOverview();
  const heading = useRef<HTMLHeadingElement>(null);
  // A screen reader then names the new step, and Tab goes on from its top.
  useEffect(() => heading.current?.focus(), [step]);
  const next = STEP_IDS[STEP_IDS.indexOf(step) + 1];
  return (
    <div className="step-header">
      <h1 ref={heading} tabIndex={-1}>
        {STEPS[step].title}
      </h1>
      <p className="faint clip grow">{STEPS[step].about}</p>
      <span>
        <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      </span>
      <FindingsButton />
      {next ? (
        <Button look="primary" disabled={!overview.value} onClick={() => goTo(next)}>
          Next: {STEPS[next].title}
          <ArrowRight />
        </Button>
      ) : (
        <SavePmmlButton />
      )}
    </div>
  );
}
