import type { ErrorMeasure } from '../../shared/inspect/metrics/error-measures';
import type { RowFilter, RowSort } from '../../shared/ipc/engine';
import type { Slice } from '../store/store';
import type { Arrangement } from './data-columns';

export interface PreviewSlice {
  previewTab: string;
  rowFilter: RowFilter;
  rowSort?: RowSort;
  /** The selected row's place in the dataset, from 0. */
  currentRow?: number;
  /** The one class whose probability is shown, or null for none. By default, all are. */
  shownClass?: string | null;
  /** The error of a predicted number that is shown and exported, if any. */
  shownError: ErrorMeasure | undefined;
  /** Absent until the analyst has chosen the columns. */
  arrangement?: Arrangement;
  arrangeColumns(arrangement: Arrangement | undefined): void;
  setPreviewTab(tab: string): void;
  /** Goes to the table, showing only these rows. */
  showRows(filter: RowFilter): void;
  sortRows(sort: RowSort | undefined): void;
  selectRow(row: number | undefined): void;
  showClass(label: string | null | undefined): void;
  showError(measure: ErrorMeasure | undefined): void;
}

export const previewSlice: Slice<PreviewSlice> = (set, get) => ({
  previewTab: 'rows',
  rowFilter: { keep: 'all' },
  shownError: 'signed',
  arrangeColumns: (arrangement) => set({ arrangement }),
  setPreviewTab: (previewTab) => set({ previewTab }),
  showRows(rowFilter) {
    if (get().finishTyping()) set({ rowFilter, step: 'preview', previewTab: 'rows' });
  },
  sortRows: (rowSort) => set({ rowSort }),
  selectRow: (currentRow) => set({ currentRow }),
  showClass: (shownClass) => set({ shownClass }),
  showError: (measure) =>
    set(({ rowSort }) => ({
      shownError: measure,
      rowSort: rowSort?.key.by === 'error' ? measure && { ...rowSort, key: { by: 'error', measure } } : rowSort,
    })),
});
