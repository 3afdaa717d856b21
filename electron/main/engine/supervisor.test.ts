import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { ToEngine } from '../../../shared/ipc/engine-messages';
import { GRACE_MS, Supervisor, type StartEngine } from './supervisor';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function supervised() {
  const engines: (Parameters<StartEngine>[0] & { inbox: ToEngine[]; killed: boolean })[] = [];
  const tidied: unknown[] = [];
  const supervisor = new Supervisor(
    (listeners) => {
      const engine = { ...listeners, inbox: [] as ToEngine[], killed: false };
      engines.push(engine);
      return { send: (message) => engine.inbox.push(message), kill: () => (engine.killed = true) };
    },
    (payload) => tidied.push(payload),
  );
  const run = (payload: string, onProgress = vi.fn()) => supervisor.run({ name: 'work' as never, payload }, onProgress);
  return { engines, tidied, run };
}

const done = (id: number, value: string) => ({ type: 'settled', id, outcome: { status: 'done', value } }) as const;

test('gives each request its own progress and outcome', async () => {
  const { engines, run } = supervised();
  const onProgress = vi.fn();
  const [first, second] = [run('a', onProgress), run('b')];
  engines[0].onMessage({ type: 'progress', id: 2, progress: { stage: 'Other' } });
  engines[0].onMessage({ type: 'progress', id: 1, progress: { stage: 'Mine' } });
  engines[0].onMessage(done(2, 'B'));
  engines[0].onMessage(done(1, 'A'));
  expect(await Promise.all([first.outcome, second.outcome])).toMatchObject([{ value: 'A' }, { value: 'B' }]);
  expect(onProgress.mock.calls).toEqual([[{ stage: 'Mine' }]]);
});

test('answers a cancel at once, and keeps an engine that lets go', async () => {
  const { engines, run } = supervised();
  const job = run('a');
  job.cancel('cancelled');
  expect(await job.outcome).toEqual({ status: 'cancelled' });
  expect(engines[0].inbox.at(-1)).toEqual({ type: 'cancel', id: 1 });
  engines[0].onMessage({ type: 'settled', id: 1, outcome: { status: 'cancelled' } });
  vi.runAllTimers();
  expect(engines).toMatchObject([{ killed: false }]);
});

test('replaces a stuck engine within a second, and hands the new one the other requests', async () => {
  const { engines, tidied, run } = supervised();
  const [stuck, other] = [run('stuck'), run('other')];
  stuck.cancel('cancelled');
  vi.advanceTimersByTime(999);
  expect(engines).toMatchObject([{ killed: true }, { inbox: [{ id: 2, payload: 'other' }] }]);
  expect(tidied).toEqual(['stuck', 'other']);
  engines[0].onMessage(done(2, 'from the old engine'));
  engines[0].onExit();
  engines[1].onMessage(done(2, 'from the new engine'));
  expect(await other.outcome).toMatchObject({ value: 'from the new engine' });
});

test('gives a superseded request longer, to keep the caches', () => {
  const { engines, run } = supervised();
  run('stale').cancel('superseded');
  vi.advanceTimersByTime(GRACE_MS.superseded - 1);
  expect(engines[0].killed).toBe(false);
  vi.advanceTimersByTime(1);
  expect(engines[0].killed).toBe(true);
});

test('says that the engine died, retries nothing, and starts another for the next request', async () => {
  const { engines, tidied, run } = supervised();
  const job = run('fatal');
  engines[0].onExit();
  expect(await job.outcome).toMatchObject({ status: 'problem', problem: { cause: expect.stringMatching(/memory/) } });
  expect(tidied).toEqual(['fatal']);
  run('next');
  expect(engines[1].inbox).toMatchObject([{ payload: 'next' }]);
});
