// One answer is kept per request name: the one to the latest question.
import { useEffect } from 'react';
import { create } from 'zustand';
import { SUPERSEDED } from '../../shared/ipc/client';
import type { EnginePayload, EngineRequestName, EngineResults } from '../../shared/ipc/engine';
import type { Problem } from '../../shared/problem';
import type { Draft } from '../../shared/project/draft';
import { problemOf, run } from './activities';
import { questionOf } from './question';

export interface Answer<T> {
  /** Until a new answer comes, the one before it stays, if it was about the same files. */
  value?: T;
  /** Whether `value` answers the question as it stands. */
  fresh: boolean;
  problem?: Problem;
}

interface Entry extends Answer<unknown> {
  /** Absent when the question has to be asked again. */
  question?: string;
  files: string;
  controller: AbortController;
  cancelled?: boolean;
}

export const useEntries = create<Partial<Record<EngineRequestName, Entry>>>()(() => ({}));
const NO_ANSWER: Answer<never> = { fresh: false };

function filesOf({ project, path, member }: { project?: Draft; path?: string; member?: string }): string {
  return JSON.stringify([path, member, project?.model?.path, project?.model?.member, project?.data?.path]);
}

export async function ask(name: EngineRequestName, question: string): Promise<void> {
  const before = useEntries.getState()[name];
  if (before?.question === question) return;
  before?.controller.abort(SUPERSEDED);
  const payload = JSON.parse(question) as never;
  const files = filesOf(payload);
  const value = before?.files === files ? before.value : undefined;
  const entry: Entry = { question, files, value, fresh: false, controller: new AbortController() };
  useEntries.setState({ [name]: entry });

  const outcome = await run(name, payload, entry.controller);
  if (useEntries.getState()[name] !== entry) return;
  const ending: Partial<Entry> =
    outcome.status === 'done'
      ? { value: outcome.value, fresh: true }
      : { problem: problemOf(outcome), cancelled: outcome.status === 'cancelled' };
  useEntries.setState({ [name]: { ...entry, ...ending } });
}

/** Stops work on a question that is out of date, and keeps the last answer. */
export function withdraw(name: EngineRequestName): void {
  const entry = useEntries.getState()[name];
  if (!entry?.question) return;
  entry.controller.abort(SUPERSEDED);
  useEntries.setState({ [name]: { ...entry, question: undefined } });
}

/**
 * Asks the engine whenever the payload's content changes; `undefined` asks nothing. Components that use one name at
 * the same time must pass the same payload, and then share one request. The engine has one thread, so a question can
 * wait until a more pressing one, `after`, has been answered.
 */
export function useEngine<N extends EngineRequestName>(
  name: N,
  payload: EnginePayload<N> | undefined,
  after?: Answer<unknown>,
): Answer<EngineResults[N]> {
  const question = payload && questionOf(payload as object);
  const entry = useEntries((entries) => entries[name]);
  const asked = entry?.question === question;
  const waits = after !== undefined && !after.fresh && !after.problem;
  useEffect(() => {
    if (!question || asked) return;
    if (waits) withdraw(name);
    else void ask(name, question);
  }, [name, question, asked, waits]);

  if (!payload || entry?.files !== filesOf(payload as object)) return NO_ANSWER;
  return (asked ? entry : { value: entry.value, fresh: false }) as Answer<EngineResults[N]>;
}

function askAgain(wanted: (entry: Entry) => boolean): void {
  for (const [name, entry] of Object.entries(useEntries.getState())) {
    if (wanted(entry)) useEntries.setState({ [name]: { ...entry, question: undefined, cancelled: false } });
  }
}

/** Repeats the questions that were cancelled or that failed. */
export function retry(): void {
  askAgain((entry) => entry.cancelled === true || entry.problem !== undefined);
}

/** Has these files read anew, and repeats every question. */
export function reread(paths: string[]): void {
  for (const path of paths) void run('forget', { path });
  askAgain(() => true);
}

export function useCancelled(): boolean {
  return useEntries((entries) => Object.values(entries).some((entry) => entry.cancelled));
}
