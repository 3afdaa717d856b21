import { create } from 'zustand';
import type { StateCreator } from 'zustand';
import { checkUpSlice } from '../check-up/check-up-slice';
import type { CheckUpSlice } from '../check-up/check-up-slice';
import { columnsSlice } from '../columns/columns-slice';
import type { ColumnsSlice } from '../columns/columns-slice';
import { exportSlice } from '../export/export-slice';
import type { ExportSlice } from '../export/export-slice';
import { previewSlice } from '../preview/preview-slice';
import type { PreviewSlice } from '../preview/preview-slice';
import { treatmentsSlice } from '../treatments/treatments-slice';
import type { TreatmentsSlice } from '../treatments/treatments-slice';
import { draftSlice } from './draft-slice';
import type { DraftSlice } from './draft-slice';
import { navigationSlice } from './navigation-slice';
import type { NavigationSlice } from './navigation-slice';

export type State = DraftSlice &
  NavigationSlice &
  ColumnsSlice &
  TreatmentsSlice &
  PreviewSlice &
  ExportSlice &
  CheckUpSlice;
export type Slice<T> = StateCreator<State, [], [], T>;

export const useStore = create<State>()((...api) => ({
  ...draftSlice(...api),
  ...navigationSlice(...api),
  ...columnsSlice(...api),
  ...treatmentsSlice(...api),
  ...previewSlice(...api),
  ...exportSlice(...api),
  ...checkUpSlice(...api),
}));

/** The actions never change, so they need no subscription. */
export const { edit, amend, undo, redo, openDraft, finishTyping, goTo, showField, showDialog } = useStore.getState();
export const { setColumnList, setTreatmentList, setLastExport } = useStore.getState();
export const { setPreviewTab, showRows, sortRows, selectRow, showClass, showError, arrangeColumns } =
  useStore.getState();
export const { showFindings, selectTree } = useStore.getState();
