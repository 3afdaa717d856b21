import { expect, test, vi } from 'vitest';
import { cancelAll } from './activities';
import { ask, useEntries, withdraw } from './answers';

const waiting = vi.hoisted(() => [] as { signal: AbortSignal; end: (outcome: unknown) => void }[]);
vi.mock('../desktop', () => ({
  desktop: {
    engine: (_name: string, _payload: unknown, { signal }: { signal: AbortSignal }) =>
      new Promise((end) => waiting.push({ signal, end })),
  },
}));

const question = (path: string, column: number): string =>
  JSON.stringify({ project: { format: 1, data: { path } }, column });
const answer = () => useEntries.getState().values;

test('a slow answer never replaces a newer one', async () => {
  const asked = [ask('values', question('a.csv', 0)), ask('values', question('a.csv', 1))];
  const [slow, quick] = waiting.splice(0);
  quick!.end({ status: 'done', value: ['newer'] });
  await asked[1];
  slow!.end({ status: 'done', value: ['older'] });
  await asked[0];
  expect(slow!.signal.aborted).toBe(true);
  expect(answer()).toMatchObject({ value: ['newer'], fresh: true });
});

test('the last answer stays through a cancel, but not through a change of file', async () => {
  const first = ask('values', question('b.csv', 0));
  waiting.pop()!.end({ status: 'done', value: ['kept'] });
  await first;
  const second = ask('values', question('b.csv', 1));
  cancelAll();
  expect(waiting[0]!.signal.aborted).toBe(true);
  waiting.pop()!.end({ status: 'cancelled' });
  await second;
  expect(answer()).toMatchObject({ value: ['kept'], fresh: false, cancelled: true });
  void ask('values', question('c.csv', 1));
  expect(answer()!.value).toBeUndefined();
});

test('a withdrawn question stops its work, and its late answer is dropped', async () => {
  const first = ask('values', question('d.csv', 0));
  waiting.pop()!.end({ status: 'done', value: ['kept'] });
  await first;
  const second = ask('values', question('d.csv', 1));
  withdraw('values');
  const { signal, end } = waiting.pop()!;
  end({ status: 'done', value: ['late'] });
  await second;
  expect(signal.aborted).toBe(true);
  expect(answer()).toMatchObject({ value: ['kept'], fresh: false, question: undefined });
});
