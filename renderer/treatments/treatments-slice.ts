import { FRESH_LIST } from '../store/list-state';
import type { ListState } from '../store/list-state';
import type { Slice } from '../store/store';

export interface TreatmentsSlice {
  treatmentList: ListState;
  setTreatmentList(change: Partial<ListState>): void;
}

export const treatmentsSlice: Slice<TreatmentsSlice> = (set, get) => ({
  treatmentList: FRESH_LIST,
  setTreatmentList: (change) =>
    set({
      treatmentList: { ...get().treatmentList, ...change },
      // The findings lie over the editor of the columns that are picked.
      ...((change.open ?? change.ticked) && { findingsOpen: false }),
    }),
});
