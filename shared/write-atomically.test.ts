import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from './testing/temporary-folder';
import { writeAtomically } from './write-atomically';

function* untilTheDiskIsFull() {
  yield 'half';
  throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
}

test.each([
  ['a full disk', (path: string) => writeAtomically(path, untilTheDiskIsFull()), /The disk is full/],
  [
    'a refusal',
    (path: string) => writeAtomically(path, ['new'], () => Promise.reject(new Error('refused'))),
    /refused/,
  ],
])('%s leaves the old file, and nothing beside it', async (_, write, message) => {
  const folder = temporaryFolder({ 'model.pmml': 'old' });
  await expect(write(join(folder, 'model.pmml'))).rejects.toThrow(message);
  expect(readdirSync(folder)).toEqual(['model.pmml']);
  expect(readFileSync(join(folder, 'model.pmml'), 'utf8')).toBe('old');
});

test('the old file stays until the new one is approved', async () => {
  const path = join(temporaryFolder({ 'model.pmml': 'old' }), 'model.pmml');
  let seen: string[] = [];
  await writeAtomically(
    path,
    ['n', 'ew'],
    async (written) => void (seen = [path, written].map((file) => readFileSync(file, 'utf8'))),
  );
  expect([...seen, readFileSync(path, 'utf8')]).toEqual(['old', 'new', 'new']);
});
