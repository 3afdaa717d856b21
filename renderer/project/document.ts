// Main owns the project's file. This is the window's copy of how things stand with it.
import { create } from 'zustand';
import type { DocumentState, Typing } from '../../shared/ipc/desktop';
import type { Problem } from '../../shared/problem';
import type { Draft } from '../../shared/project/draft';
import { moveFiles } from '../choices/edits';
import { desktop } from '../desktop';
import { reread } from '../engine/answers';
import { edit, finishTyping } from '../store/store';

export interface Refusal {
  path: string;
  problem: Problem;
}

interface DocumentView extends DocumentState {
  recovered: boolean;
  /** What was being typed when the page or the app ended. Half a value must not become a choice by itself. */
  typing: Typing;
  /** Changed files that the analyst has been told about. */
  acknowledged: string[];
  /** The `before` of each reset that the analyst has been told about. */
  dismissedResets: Draft[];
  /** Files of the last drop that were not let in. */
  refused: Refusal[];
}

export const useDocument = create<DocumentView>()(() => ({
  name: '',
  dirty: false,
  notices: [],
  recovered: false,
  typing: [],
  acknowledged: [],
  dismissedResets: [],
  refused: [],
}));

export function followDocument(): void {
  desktop.on('document', (state) =>
    useDocument.setState(({ recovered }) => ({ ...state, recovered: recovered && state.dirty })),
  );
  desktop.on('opened', ({ recovered, typing }) =>
    useDocument.setState({ recovered, typing, acknowledged: [], dismissedResets: [], refused: [] }),
  );
}

/** A lost file has a notice of its own, with the way to find it. */
export function useIsLost(path: string): boolean {
  return useDocument(({ notices }) => notices.some((notice) => notice.path === path && notice.state === 'missing'));
}

export function saveProject({ as = false } = {}): void {
  if (finishTyping()) void desktop.request('saveProject', { as });
}

export function dismissRecovery(): void {
  useDocument.setState({ recovered: false, typing: [] });
  void desktop.request('typingChanged', { typing: [] });
}

export function acknowledge(path: string): void {
  useDocument.setState(({ acknowledged }) => ({ acknowledged: [...acknowledged, path] }));
  // It may have changed after it was read.
  reread([path]);
}

export function dismissReset(before: Draft): void {
  useDocument.setState(({ dismissedResets }) => ({ dismissedResets: [...dismissedResets, before] }));
}

export function showRefusals(refused: Refusal[]): void {
  useDocument.setState({ refused });
}

export async function findFile(path: string, kind: 'file' | 'folder'): Promise<void> {
  const moves = await desktop.request('locateFile', { path, kind });
  if (moves.length === 0) return;
  edit(moveFiles(moves));
  reread(moves.map(({ to }) => to));
}
