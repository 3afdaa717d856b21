import { FRESH_LIST } from '../store/list-state';
import type { ListState } from '../store/list-state';
import type { Slice } from '../store/store';

export interface ColumnsSlice {
  columnList: ListState;
  setColumnList(change: Partial<ListState>): void;
}

export const columnsSlice: Slice<ColumnsSlice> = (set, get) => ({
  columnList: FRESH_LIST,
  setColumnList: (change) => set({ columnList: { ...get().columnList, ...change } }),
});
