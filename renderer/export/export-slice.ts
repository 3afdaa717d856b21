import type { PmmlExport } from '../../shared/job/convert/export-pmml';
import type { Problem } from '../../shared/problem';
import type { Draft } from '../../shared/project/draft';
import type { Slice } from '../store/store';

/** How the last attempt to save ended. */
export interface LastExport {
  draft: Draft;
  out: string;
  saved?: PmmlExport;
  problem?: Problem;
}

export interface ExportSlice {
  lastExport?: LastExport;
  setLastExport(lastExport: LastExport | undefined): void;
}

export const exportSlice: Slice<ExportSlice> = (set) => ({
  setLastExport: (lastExport) => set({ lastExport }),
});
