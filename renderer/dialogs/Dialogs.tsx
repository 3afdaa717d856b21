import './dialogs.css';
import type { ReactNode } from 'react';
import { showDialog, useStore } from '../store/store';
import { ColumnNamesDialog } from './ColumnNamesDialog';
import { LabelsDialog } from './LabelsDialog';
import { LevelsDialog } from './LevelsDialog';
import { MatchDialog } from './MatchDialog';
import { SlotNamesDialog } from './SlotNamesDialog';
import { StageDialog } from './StageDialog';

const close = (): void => showDialog(undefined);

export function Dialogs(): ReactNode {
  const question = useStore((state) => state.dialog);
  switch (question?.kind) {
    case undefined:
      return null;
    case 'names':
      return <SlotNamesDialog slots={question.slots} onClose={close} />;
    case 'labels':
      return <LabelsDialog onClose={close} />;
    case 'columnNames':
      return <ColumnNamesDialog onClose={close} />;
    case 'levels':
      return <LevelsDialog fields={question.fields} onClose={close} />;
    case 'columns':
      return <MatchDialog fields={question.fields} proposal={question.proposal} onClose={close} />;
    case 'stage':
      return <StageDialog stage={question} onClose={close} />;
  }
}
