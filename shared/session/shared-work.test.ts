import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Watch } from '../progress';
import { SharedWork } from './shared-work';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const slowWork = () => vi.fn((_: Watch) => new Promise<string>((resolve) => setTimeout(resolve, 1000, 'done')));

async function startAndCancel(shared: SharedWork<string>, work: (watch: Watch) => Promise<string>): Promise<void> {
  const controller = new AbortController();
  const result = shared.get('key', { signal: controller.signal }, work);
  controller.abort(new Error('cancelled'));
  await expect(result).rejects.toThrow('cancelled');
}

test('a request that replaces a cancelled one takes over its work', async () => {
  const [shared, work] = [new SharedWork<string>(1), slowWork()];
  await startAndCancel(shared, work);
  const next = shared.get('key', {}, work);
  await vi.runAllTimersAsync();
  expect(await next).toBe('done');
  expect(work).toHaveBeenCalledOnce();
  expect(work.mock.calls[0]![0].signal!.aborted).toBe(false);
});

test('work that nobody waits for is stopped', async () => {
  const work = slowWork();
  await startAndCancel(new SharedWork<string>(1), work);
  await vi.advanceTimersByTimeAsync(500);
  expect(work.mock.calls[0]![0].signal!.aborted).toBe(true);
});

test('keeps the latest results and no failure', async () => {
  const shared = new SharedWork<string>(2);
  const get = (key: string, value: string) => shared.get(key, {}, async () => value);
  await expect(shared.get('a', {}, () => Promise.reject(new Error('unreadable')))).rejects.toThrow('unreadable');
  const results = [
    await get('a', 'a1'),
    await get('b', 'b1'),
    await get('a', 'a2'),
    await get('c', 'c1'),
    await get('b', 'b2'),
  ];
  expect(results).toEqual(['a1', 'b1', 'a1', 'c1', 'b2']);
});
