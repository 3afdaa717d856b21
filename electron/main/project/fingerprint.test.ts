import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../shared/testing/temporary-folder';
import { fingerprintOf } from './fingerprint';

const ofFolder = (files: Record<string, string>) => fingerprintOf(temporaryFolder(files));
const ofText = (text: string, budget?: number) => fingerprintOf(join(temporaryFolder({ text }), 'text'), budget);

test('a folder keeps its fingerprint when it is copied, with or without hidden files', async () => {
  const original = await ofFolder({ 'stages/0': 'a', _SUCCESS: '' });
  expect(await ofFolder({ 'stages/0': 'a', _SUCCESS: '', '.DS_Store': 'x' })).toBe(original);
  expect(await ofFolder({ 'stages/0': 'b', _SUCCESS: '' })).not.toBe(original);
  expect(await ofFolder({ 'stages/1': 'a', _SUCCESS: '' })).not.toBe(original);
});

test('one changed byte shows, and in a huge file a change of size or at either end does', async () => {
  const text = '0'.repeat(10_000);
  expect(await ofText(`${text.slice(5_000)}1${text.slice(5_001)}`)).not.toBe(await ofText(text));
  const versions = [text, `${text}0`, `1${text.slice(1)}`, `${text.slice(1)}1`];
  expect(new Set(await Promise.all(versions.map((version) => ofText(version, 100)))).size).toBe(4);
});

test('a file that is not there has none', async () => {
  expect(await fingerprintOf(join(temporaryFolder(), 'absent'))).toBeUndefined();
});
