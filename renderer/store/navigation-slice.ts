import { flushSync } from 'react-dom';
import type { Need } from '../../shared/problem';
import { commitBoxes } from '../components/typed-boxes';
import { fieldId, FRESH_LIST } from './list-state';
import type { Slice } from './store';

export const STEP_IDS = ['load', 'columns', 'treatments', 'preview', 'export'] as const;
export type StepId = (typeof STEP_IDS)[number];

export type StageNeed = Extract<Need, { kind: 'stage' }>;

/** A dialog, with what it is about. */
export type Question =
  Extract<Need, { kind: 'stage' | 'levels' | 'columns' | 'names' }> | { kind: 'labels' } | { kind: 'columnNames' };

export interface NavigationSlice {
  step: StepId;
  dialog?: Question;
  stagesAsked: StageNeed[];
  /** Applies what is being typed. False if a box refuses its text, which then has the focus and says why. */
  finishTyping(): boolean;
  goTo(step: StepId): void;
  /** Goes to a step's list of columns, with this field open. */
  showField(step: 'columns' | 'treatments', field: string): void;
  showDialog(dialog: Question | undefined): void;
}

export const navigationSlice: Slice<NavigationSlice> = (set, get) => ({
  step: 'load',
  stagesAsked: [],
  finishTyping() {
    const refusing = commitBoxes();
    if (!refusing) return true;
    // The findings may lie over it.
    flushSync(() => set({ findingsOpen: false }));
    refusing.focus();
    return false;
  },
  goTo(step) {
    if (step !== get().step && get().finishTyping()) set({ step });
  },
  showField(step, field) {
    if (!get().finishTyping()) return;
    const list = step === 'columns' ? 'columnList' : 'treatmentList';
    set({ step, findingsOpen: false, [list]: { ...FRESH_LIST, open: fieldId(field) } });
  },
  showDialog: (dialog) =>
    set({ dialog, ...(dialog?.kind === 'stage' && { stagesAsked: [...get().stagesAsked, dialog] }) }),
});
