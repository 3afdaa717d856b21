// The requests that are under way, for the status bar and its Cancel button.
import { create } from 'zustand';
import type { EnginePayload, EngineRequestName, EngineResults } from '../../shared/ipc/engine';
import type { Outcome } from '../../shared/ipc/outcome';
import type { Problem } from '../../shared/problem';
import type { Progress } from '../../shared/progress';
import { desktop } from '../desktop';

export interface Activity {
  name: EngineRequestName;
  controller: AbortController;
  progress?: Progress;
}

export const useActivities = create<readonly Activity[]>()(() => []);

/** Sends a request, which shows in the status bar until it ends. */
export async function run<N extends EngineRequestName>(
  name: N,
  payload: EnginePayload<N>,
  controller = new AbortController(),
): Promise<Outcome<EngineResults[N]>> {
  const update = (change: (all: readonly Activity[]) => Activity[]): void => useActivities.setState(change, true);
  const onProgress = (progress: Progress): void =>
    update((all) => all.map((activity) => (activity.controller === controller ? { ...activity, progress } : activity)));

  update((all) => [...all, { name, controller }]);
  const outcome = await desktop.engine(name, payload, { signal: controller.signal, onProgress });
  update((all) => all.filter((activity) => activity.controller !== controller));
  return outcome;
}

export function useRunning(name: EngineRequestName): boolean {
  return useActivities((all) => all.some((activity) => activity.name === name));
}

export function cancelAll(): void {
  for (const { controller } of useActivities.getState()) controller.abort();
}

export function problemOf(outcome: Outcome<unknown>): Problem | undefined {
  if (outcome.status === 'problem') return outcome.problem;
  if (outcome.status !== 'failed') return undefined;
  return {
    cause: `Modelport met a fault of its own: ${outcome.message}`,
    remedy: 'Your choices are kept. Try again, and report this message if it comes back.',
  };
}
