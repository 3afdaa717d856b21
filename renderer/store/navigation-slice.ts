import type { Need } from '../../shared/problem';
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
  goTo(step: StepId): void;
  /** Goes to a step's list of columns, with this field open. */
  showField(step: 'columns' | 'treatments', field: string): void;
  showDialog(dialog: Question | undefined): void;
}

export const navigationSlice: Slice<NavigationSlice> = (set, get) => ({
  step: 'load',
  stagesAsked: [],
  goTo: (step) => set({ step }),
  showField: (step, field) =>
    set({ step, [step === 'columns' ? 'columnList' : 'treatmentList']: { ...FRESH_LIST, open: fieldId(field) } }),
  showDialog: (dialog) =>
    set({ dialog, ...(dialog?.kind === 'stage' && { stagesAsked: [...get().stagesAsked, dialog] }) }),
});
