import type { ReactNode } from 'react';
import type { Need, Problem } from '../../shared/problem';
import { setData, setModel } from '../choices/edits';
import { Button } from '../components/Button';
import { Notice, ProblemNotice } from '../components/Notice';
import { retry } from '../engine/answers';
import { useData, useImpact, useModel, useOverview, useProfiles } from '../engine/queries';
import type { StepId } from '../store/navigation-slice';
import { edit, goTo, showDialog, undo, useStore } from '../store/store';
import { inWindowWords } from '../text/controls';

function Answers({ need, step }: { need: Need; step: StepId }): ReactNode {
  const slots = useOverview().value?.slots;
  if (need.kind === 'reading' && need.option === 'decimal') {
    return (
      <>
        <Button onClick={() => edit(setData({ decimal: '.' }))}>Decimal point</Button>
        <Button onClick={() => edit(setData({ decimal: ',' }))}>Decimal comma</Button>
      </>
    );
  }
  if (need.kind === 'reading') return step !== 'load' && <Button onClick={() => goTo('load')}>Reading options</Button>;
  if (need.kind === 'link') {
    return (
      <>
        <Button onClick={() => edit(setModel({ link: 'sigmoid' }))}>It classifies</Button>
        <Button onClick={() => edit(setModel({ link: 'identity' }))}>It predicts a number</Button>
      </>
    );
  }
  const labels = {
    stage: 'Describe the stage…',
    levels: 'Give the levels…',
    names: 'Name the slots…',
    columns: 'Match columns…',
  };
  return (
    <>
      {need.kind === 'columns' && slots && !slots.named && (
        <Button onClick={() => showDialog({ kind: 'names', slots: slots.count - slots.firstSlot })}>
          {labels.names}
        </Button>
      )}
      <Button onClick={() => showDialog(need)}>{labels[need.kind]}</Button>
    </>
  );
}

function Obstacle({ problem, step }: { problem: Problem; step: StepId }): ReactNode {
  const canUndo = useStore((state) => state.past.length > 0);
  const { need } = problem;
  if (need) return <ProblemNotice problem={problem} actions={<Answers need={need} step={step} />} />;
  const actions = (
    <>
      {canUndo && <Button onClick={undo}>Undo last change</Button>}
      <Button onClick={retry}>Try again</Button>
    </>
  );
  return <ProblemNotice problem={problem} actions={actions} />;
}

/** The first thing that stands in the way, on every step, and the warnings on the first and the last. */
export function Banners({ step }: { step: StepId }): ReactNode {
  const [model, data, overview, profiles, impact] = [useModel(), useData(), useOverview(), useProfiles(), useImpact()];
  const unreadable = model.problem ?? data.problem;
  const blocking = overview.problem ?? overview.value?.problem ?? profiles.problem ?? impact.problem;
  // Load shows a file's problem beside the file.
  const problem = step === 'load' && unreadable ? undefined : (unreadable ?? blocking);
  const ofData = (profiles.value ?? data.value)?.warnings.map((message) => ({ message, remedy: undefined })) ?? [];
  const warnings = step === 'load' || step === 'export' ? [...(overview.value?.warnings ?? []), ...ofData] : [];
  if (!problem && !warnings.length) return null;
  return (
    <div className="banners">
      {problem && <Obstacle problem={problem} step={step} />}
      {warnings.map(({ message, remedy }) => (
        <Notice
          key={message}
          tone="warn"
          actions={remedy && <Button onClick={() => edit(setModel(remedy.model))}>{remedy.label}</Button>}
        >
          {inWindowWords(message)}
        </Notice>
      ))}
    </div>
  );
}
