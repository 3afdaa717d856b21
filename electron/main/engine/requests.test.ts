import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../shared/testing/temporary-folder';
import { writeAtomically } from '../../../shared/write-atomically';
import { removeHalfWritten } from './requests';

test('removes the temporary file of an interrupted export, and nothing else', async () => {
  const folder = temporaryFolder({ 'a.pmml': 'earlier', '.b.pmml.0123abcd.tmp': '' });
  const out = join(folder, 'a.pmml');
  const counts: number[] = [];
  const writing = writeAtomically(out, ['half'], async () => {
    counts.push(readdirSync(folder).length);
    removeHalfWritten({ out });
    counts.push(readdirSync(folder).length);
  });
  await expect(writing).rejects.toThrow();
  expect(counts).toEqual([3, 2]);
  expect(readdirSync(folder)).toEqual(['.b.pmml.0123abcd.tmp', 'a.pmml']);
});
