import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../shared/testing/temporary-folder';
import { Settings } from './settings';

test('lists recent projects newest first, once each, and only while they exist', () => {
  const folder = temporaryFolder({ a: '', b: '' });
  const settings = new Settings(join(folder, 'settings.json'));
  for (const name of ['a', 'b', 'gone', 'a']) settings.addTo('recent', join(folder, name));
  expect(new Settings(join(folder, 'settings.json')).existing('recent')).toEqual([
    join(folder, 'a'),
    join(folder, 'b'),
  ]);
});

test('a damaged file or entry costs only what is damaged', () => {
  const folder = temporaryFolder({ cut: '{"theme": "da', odd: '{"theme": "dark", "bounds": 3}' });
  expect(new Settings(join(folder, 'cut')).current).toMatchObject({ theme: 'system', recent: [] });
  expect(new Settings(join(folder, 'odd')).current).toMatchObject({ theme: 'dark', bounds: undefined });
});
