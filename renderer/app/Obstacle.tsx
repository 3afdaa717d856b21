import type { ReactNode } from 'react';
import type { Need, Problem } from '../../shared/problem';
import { chooseForData, chooseForModel } from '../choices/choose';
import { Button } from '../components/Button';
import { ProblemNotice } from '../components/Notice';
import { retry } from '../engine/answers';
import { useOverview } from '../engine/queries';
import { showDialog, undo, useStore } from '../store/store';
import { wayOf } from '../text/controls';
import { WayToMend } from './WayToMend';

const DIALOGS = {
  stage: 'Describe the stage…',
  levels: 'Give the levels…',
  names: 'Name the slots…',
  columns: 'Match columns…',
};

function Answers({ need, problem }: { need: Need; problem: Problem }): ReactNode {
  const slots = useOverview().value?.slots;
  if (need.kind === 'reading' && need.option === 'decimal') {
    return (
      <>
        <Button onClick={() => chooseForData({ decimal: '.' })}>Decimal point</Button>
        <Button onClick={() => chooseForData({ decimal: ',' })}>Decimal comma</Button>
      </>
    );
  }
  if (need.kind === 'reading' || need.kind === 'member') return <WayToMend {...problem} />;
  if (need.kind === 'link') {
    return (
      <>
        <Button onClick={() => chooseForModel({ link: 'sigmoid' })}>It classifies</Button>
        <Button onClick={() => chooseForModel({ link: 'identity' })}>It predicts a number</Button>
      </>
    );
  }
  return (
    <>
      {wayOf(problem.remedy)?.control && <WayToMend remedy={problem.remedy} />}
      {need.kind === 'columns' && slots && !slots.named && (
        <Button onClick={() => showDialog({ kind: 'names', slots: slots.count - slots.firstSlot })}>
          {DIALOGS.names}
        </Button>
      )}
      <Button onClick={() => showDialog(need)}>{DIALOGS[need.kind]}</Button>
    </>
  );
}

/** A problem, with what can be done about it. */
export function Obstacle({ problem }: { problem: Problem }): ReactNode {
  const canUndo = useStore((state) => state.past.length > 0);
  const { need, choice } = problem;
  if (need) return <ProblemNotice problem={problem} actions={<Answers need={need} problem={problem} />} />;
  const actions = (
    <>
      <WayToMend {...problem} />
      {canUndo && <Button onClick={undo}>Undo last change</Button>}
      {!choice && <Button onClick={retry}>Try again</Button>}
    </>
  );
  return <ProblemNotice problem={problem} actions={actions} />;
}
