import { expect, test, vi } from 'vitest';
import { seal, unseal, type Bridge, type Envelope } from './bridge';
import { connect, SUPERSEDED } from './client';

function connected() {
  const sent: { name: string; payload: unknown; answer: (value: unknown) => void }[] = [];
  let listener: Parameters<Bridge['subscribe']>[0];
  const desktop = connect({
    subscribe: (given) => (listener = given),
    request: (name, payload) =>
      new Promise<Envelope>((resolve) => {
        sent.push({ name, payload: unseal(payload), answer: (value) => resolve(seal(value)) });
      }),
  });
  return { desktop, sent, emit: (name: string, payload: unknown) => listener(name, seal(payload)) };
}

test('a result that arrives after its request was superseded is dropped', async () => {
  const { desktop, sent, emit } = connected();
  const controller = new AbortController();
  const onProgress = vi.fn();
  const outcome = desktop.engine('work' as never, {} as never, { signal: controller.signal, onProgress });
  emit('progress', { id: 1, progress: { stage: 'Early' } });
  emit('progress', { id: 2, progress: { stage: 'Not mine' } });
  controller.abort(SUPERSEDED);
  emit('progress', { id: 1, progress: { stage: 'Late' } });
  sent[0].answer({ status: 'done', value: 'stale' });
  expect(await outcome).toEqual({ status: 'cancelled' });
  expect(sent[1]).toMatchObject({ name: 'cancel', payload: { id: 1, superseded: true } });
  expect(onProgress.mock.calls).toEqual([[{ stage: 'Early' }]]);
});
