// The window's typed end of the contract.
import type { Watch } from '../progress';
import { seal, unseal, type Bridge } from './bridge';
import type { DesktopEvents, DesktopPayload, DesktopRequestName, DesktopResults } from './desktop';
import type { EnginePayload, EngineRequestName, EngineResults } from './engine';
import type { Outcome } from './outcome';

/** Abort with this reason when a newer request replaces one: a busy engine then gets longer before it is restarted. */
export const SUPERSEDED = 'superseded';

export interface Desktop {
  request<N extends DesktopRequestName>(name: N, payload: DesktopPayload<N>): Promise<DesktopResults[N]>;
  /** Returns the function that unsubscribes. */
  on<E extends keyof DesktopEvents>(event: E, listener: (payload: DesktopEvents[E]) => void): () => void;
  /** Never rejects, and gives `cancelled` for any request whose signal was aborted, so no stale result gets through. */
  engine<N extends EngineRequestName>(
    name: N,
    payload: EnginePayload<N>,
    watch?: Watch,
  ): Promise<Outcome<EngineResults[N]>>;
}

export function connect(bridge: Bridge): Desktop {
  const subscriptions = new Set<{ event: string; listener: (payload: never) => void }>();
  let lastId = 0;

  bridge.subscribe((name, payload) => {
    for (const { event, listener } of [...subscriptions]) if (event === name) listener(unseal(payload) as never);
  });

  const request: Desktop['request'] = async (name, payload) =>
    unseal(await bridge.request(name, seal(payload))) as never;

  const on: Desktop['on'] = (event, listener) => {
    const subscription = { event, listener };
    subscriptions.add(subscription);
    return () => subscriptions.delete(subscription);
  };

  const engine: Desktop['engine'] = async (name, payload, { signal, onProgress } = {}) => {
    if (signal?.aborted) return { status: 'cancelled' };
    const id = ++lastId;
    const cancel = (): void => void request('cancel', { id, superseded: signal?.reason === SUPERSEDED });
    const unsubscribe = on('progress', (event) => {
      if (event.id === id && !signal?.aborted) onProgress?.(event.progress);
    });
    signal?.addEventListener('abort', cancel);
    try {
      const outcome = await request('engine', { id, name, payload });
      return signal?.aborted ? { status: 'cancelled' } : (outcome as Outcome<never>);
    } catch (error) {
      return { status: 'failed', message: error instanceof Error ? error.message : String(error) };
    } finally {
      unsubscribe();
      signal?.removeEventListener('abort', cancel);
    }
  };

  return { request, on, engine };
}
