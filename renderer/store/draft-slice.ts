import { EMPTY_DRAFT } from '../../shared/project/draft';
import type { Draft } from '../../shared/project/draft';
import type { Slice } from './store';

export type Edit = (draft: Draft) => Draft;

export interface DraftSlice {
  draft: Draft;
  past: Draft[];
  future: Draft[];
  /** Makes a choice, as one step of undo. */
  edit(change: Edit): void;
  /** Completes the last choice with something computed, and adds no step of undo. */
  amend(change: Edit): void;
  undo(): void;
  redo(): void;
  /** Starts afresh with another project. */
  openDraft(draft: Draft): void;
}

const HISTORY_LENGTH = 200;

export const draftSlice: Slice<DraftSlice> = (set, get, store) => ({
  draft: EMPTY_DRAFT,
  past: [],
  future: [],
  edit(change) {
    const { draft, past } = get();
    const changed = change(draft);
    if (JSON.stringify(changed) === JSON.stringify(draft)) return;
    set({ draft: changed, past: [...past, draft].slice(-HISTORY_LENGTH), future: [] });
  },
  amend: (change) => set({ draft: change(get().draft) }),
  undo() {
    const { draft, past, future } = get();
    if (past.length) set({ draft: past.at(-1)!, past: past.slice(0, -1), future: [...future, draft] });
  },
  redo() {
    const { draft, past, future } = get();
    if (future.length) set({ draft: future.at(-1)!, past: [...past, draft], future: future.slice(0, -1) });
  },
  openDraft: (draft) => set({ ...store.getInitialState(), draft }, true),
});
