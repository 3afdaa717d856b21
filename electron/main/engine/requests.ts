import { engineRequests } from '../../../shared/ipc/engine';
import type { EnginePayload } from '../../../shared/ipc/engine';
import { parseRequest } from '../../../shared/ipc/parse-request';
import { removeTemporaries } from '../../../shared/write-atomically';
import type { DesktopHandlers, Emit } from '../ipc';
import type { Grants, NamesFiles } from '../security/grants';
import type { Supervisor } from './supervisor';

/** The one way from the window to the engine, and so to the analyst's files. */
export function engineHandlers(
  supervisor: Supervisor,
  grants: Grants,
  emit: Emit,
  onReread: (path: string) => void,
): Pick<DesktopHandlers, 'engine' | 'cancel'> {
  const running = new Map<number, ReturnType<Supervisor['run']>>();
  return {
    async engine({ id, name, payload }) {
      const request = parseRequest(engineRequests, name, payload);
      grants.check(request.payload as NamesFiles);
      if (request.name === 'forget') onReread((request.payload as EnginePayload<'forget'>).path);
      const job = supervisor.run(request, (progress) => emit('progress', { id, progress }));
      running.set(id, job);
      const outcome = await job.outcome;
      running.delete(id);
      return outcome;
    },
    cancel: ({ id, superseded }) => running.get(id)?.cancel(superseded ? 'superseded' : 'cancelled'),
  };
}

export function removeHalfWritten(payload: unknown): void {
  const { out } = payload as NamesFiles;
  if (out) removeTemporaries(out);
}
