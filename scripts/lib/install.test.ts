import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../shared/testing/temporary-folder';
import { needsInstall } from './install.mjs';

const packages = { '': {}, 'node_modules/a': { version: '2.0.0' }, 'node_modules/mac-only': { optional: true } };
const lock = { 'package-lock.json': JSON.stringify({ packages }) };
const installed = (version: string) => ({ ...lock, 'node_modules/a/package.json': JSON.stringify({ version }) });

test('installs in a fresh clone, and after the lock file has moved on', () => {
  expect(needsInstall(temporaryFolder(lock))).toBe(true);
  expect(needsInstall(temporaryFolder(installed('1.0.0')))).toBe(true);
  expect(needsInstall(temporaryFolder(installed('2.0.0')))).toBe(false);
});

test("never reinstalls another checkout's node_modules", () => {
  const root = temporaryFolder(lock);
  symlinkSync(temporaryFolder(), join(root, 'node_modules'), 'junction');
  expect(needsInstall(root)).toBe(false);
});
