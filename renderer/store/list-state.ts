import type { RowSelectionState } from '@tanstack/react-table';

/** What the analyst has searched for, ticked and opened in a list of columns. */
export interface ListState {
  search: string;
  ticked: RowSelectionState;
  open?: string;
}

export const FRESH_LIST: ListState = { search: '', ticked: {} };

/** Prefixed, because ids are the keys of a plain object and a field may be called `__proto__`. */
export const fieldId = (name: string): string => `field:${name}`;
