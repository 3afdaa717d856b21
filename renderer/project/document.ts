// Main owns the project's file. This is the window's copy of how things stand with it.
import { create } from 'zustand';
import type { DocumentState, Typing } from '../../shared/ipc/desktop';
import { mapDraftPaths } from '../../shared/project/draft';
import { desktop } from '../desktop';
import { reread } from '../engine/answers';
import { edit } from '../store/store';

interface DocumentView extends DocumentState {
  recovered: boolean;
  /** What was being typed when the page or the app ended. Half a value must not become a choice by itself. */
  typing: Typing;
  /** Changed files that the analyst has been told about. */
  acknowledged: string[];
}

export const useDocument = create<DocumentView>()(() => ({
  name: '',
  dirty: false,
  notices: [],
  recovered: false,
  typing: [],
  acknowledged: [],
}));

export function followDocument(): void {
  desktop.on('document', (state) =>
    useDocument.setState(({ recovered }) => ({ ...state, recovered: recovered && state.dirty })),
  );
  desktop.on('opened', ({ recovered, typing }) => useDocument.setState({ recovered, typing, acknowledged: [] }));
}

/** A lost file has a notice of its own, with the way to find it. */
export function useIsLost(path: string): boolean {
  return useDocument(({ notices }) => notices.some((notice) => notice.path === path && notice.state === 'missing'));
}

export function saveProject({ as = false } = {}): void {
  void desktop.request('saveProject', { as });
}

export function dismissRecovery(): void {
  useDocument.setState({ recovered: false, typing: [] });
  void desktop.request('typingChanged', { typing: [] });
}

export function acknowledge(path: string): void {
  useDocument.setState(({ acknowledged }) => ({ acknowledged: [...acknowledged, path] }));
}

/** Unlike choosing another file, this keeps every choice that was made about the lost one. */
export async function findFile(path: string, kind: 'file' | 'folder'): Promise<void> {
  const moves = await desktop.request('locateFile', { path, kind });
  if (moves.length === 0) return;
  edit((draft) => mapDraftPaths(draft, (old) => moves.find(({ from }) => from === old)?.to ?? old));
  reread(moves.map(({ to }) => to));
}
