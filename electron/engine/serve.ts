import type { EnginePayload, EngineRequestName, EngineResults } from '../../shared/ipc/engine';
import type { FromEngine, ToEngine } from '../../shared/ipc/engine-messages';
import { outcomeOf } from '../../shared/ipc/outcome';
import type { Progress, Watch } from '../../shared/progress';

export type EngineHandlers = {
  [N in EngineRequestName]: (payload: EnginePayload<N>, watch: Watch) => EngineResults[N] | Promise<EngineResults[N]>;
};

const PROGRESS_INTERVAL_MS = 50;

/** Answers main's requests for as long as the utility process lives. */
export function serve(handlers: EngineHandlers): void {
  const running = new Map<number, AbortController>();

  // Newer Electrons only warn, which would leave a request unanswered. Main restarts a dead engine.
  process.on('unhandledRejection', (reason) => {
    console.error(reason);
    process.exit(1);
  });

  process.parentPort.on('message', async ({ data }: { data: ToEngine }) => {
    const { id } = data;
    if (data.type === 'cancel') return running.get(id)?.abort();
    const controller = new AbortController();
    const watch = { signal: controller.signal, onProgress: progressReporter(id) };
    running.set(id, controller);
    const outcome = await outcomeOf<unknown>(() => handlers[data.name](data.payload as never, watch), watch.signal);
    running.delete(id);
    post({ type: 'settled', id, outcome });
  });
}

function post(message: FromEngine): void {
  process.parentPort.postMessage(message);
}

function progressReporter(id: number): (progress: Progress) => void {
  let last = { stage: '', time: 0 };
  return (progress) => {
    const time = performance.now();
    if (progress.stage === last.stage && time - last.time < PROGRESS_INTERVAL_MS) return;
    last = { stage: progress.stage, time };
    post({ type: 'progress', id, progress });
  };
}
