// The seam between the page and the preload. It imports no code, so the sandboxed preload stays tiny.

export const CHANNELS = {
  request: 'modelport:request',
  event: 'modelport:event',
  /** Only the preload sends on this channel: the page cannot claim that a file was dropped. */
  drop: 'modelport:drop',
} as const;

/**
 * contextBridge copies a plain object key by key, which loses a key named `__proto__`. It clones a Map whole, so
 * every message crosses inside one.
 */
export type Envelope = Map<'body', unknown>;

export const seal = (body: unknown): Envelope => new Map([['body', body]]);
export const unseal = (envelope: Envelope): unknown => envelope.get('body');

/** `window.modelport`. The page uses it through `connect` in client.ts. */
export interface Bridge {
  request(name: string, payload: Envelope): Promise<Envelope>;
  subscribe(listener: (name: string, payload: Envelope) => void): void;
}

declare global {
  interface Window {
    modelport: Bridge;
  }
}
