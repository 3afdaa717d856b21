import type { Slice } from '../store/store';

export interface CheckUpSlice {
  findingsOpen: boolean;
  /** From 0. */
  currentTree: number;
  showFindings(open: boolean): void;
  selectTree(index: number): void;
}

export const checkUpSlice: Slice<CheckUpSlice> = (set) => ({
  findingsOpen: false,
  currentTree: 0,
  showFindings: (findingsOpen) => set({ findingsOpen }),
  selectTree: (currentTree) => set({ currentTree }),
});
