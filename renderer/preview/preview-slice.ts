import type { RowFilter, RowSort } from '../../shared/ipc/engine';
import type { Slice } from '../store/store';

export interface PreviewSlice {
  previewTab: string;
  rowFilter: RowFilter;
  rowSort?: RowSort;
  /** The selected row's place in the dataset, from 0. */
  currentRow?: number;
  /** The one class whose probability is shown, or null for none. By default, all are. */
  shownClass?: string | null;
  setPreviewTab(tab: string): void;
  /** Goes to the table, showing only these rows. */
  showRows(filter: RowFilter): void;
  sortRows(sort: RowSort | undefined): void;
  selectRow(row: number | undefined): void;
  showClass(label: string | null | undefined): void;
}

export const previewSlice: Slice<PreviewSlice> = (set) => ({
  previewTab: 'rows',
  rowFilter: { keep: 'all' },
  setPreviewTab: (previewTab) => set({ previewTab }),
  showRows: (rowFilter) => set({ rowFilter, step: 'preview', previewTab: 'rows' }),
  sortRows: (rowSort) => set({ rowSort }),
  selectRow: (currentRow) => set({ currentRow }),
  showClass: (shownClass) => set({ shownClass }),
});
