import { expect, test } from 'vitest';
import { outcomeOf } from './outcome';

test('an array that does not fit in memory is a problem with a remedy, not a fault', async () => {
  const outcome = await outcomeOf(() => new ArrayBuffer(2 ** 52));
  expect(outcome).toMatchObject({ status: 'problem', problem: { remedy: expect.stringContaining('Row limit') } });
});
