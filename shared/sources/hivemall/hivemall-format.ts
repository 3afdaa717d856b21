import type { ModelFormat } from '../source';
import { boosterTableSource } from './booster-table';
import { linearTableSource } from './linear-table';
import { looksLikeTable, readTable } from './table';

/** A table has no magic number, so this format is tried last. */
export const hivemallFormat: ModelFormat = {
  recognises: looksLikeTable,
  async read(files) {
    const table = await readTable(files);
    return table.kind === 'boosters' ? boosterTableSource(table.rows) : linearTableSource(table.weights);
  },
};
