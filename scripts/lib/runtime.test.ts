import { once } from 'node:events';
import { cpSync, realpathSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../shared/testing/temporary-folder';
import { ROOT } from './paths.mjs';
import { findRuntime } from './runtime.mjs';

/** Electron's own installer, with no binary yet, and a mirror on loopback that has none either. */
async function withEmptyMirror(wanted?: string, system = 'linux x64') {
  const requests: string[] = [];
  const mirror = createServer((request, response) => {
    requests.push(request.url!);
    response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(mirror, 'listening');
  const electronPackage = temporaryFolder();
  const modules = realpathSync(join(ROOT, 'node_modules'));
  for (const file of ['install.js', 'package.json', 'checksums.json']) {
    cpSync(join(modules, 'electron', file), join(electronPackage, file));
  }
  symlinkSync(modules, join(electronPackage, 'node_modules'), 'junction');
  const notices = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => {
    mirror.close();
    notices.mockRestore();
  });
  const env = {
    MODELPORT_ELECTRON: wanted,
    ELECTRON_MIRROR: `http://127.0.0.1:${(mirror.address() as AddressInfo).port}/`,
    electron_config_cache: join(electronPackage, 'cache'),
  };
  return { requests, notices, runtime: findRuntime({ env, electronPackage, system, getFallback: () => 'cached' }) };
}

test('falls back, and says why in one line, when the download fails', async () => {
  const { runtime, requests, notices } = await withEmptyMirror();
  expect(await runtime).toMatchObject({ isFallback: true, folder: 'cached' });
  expect(requests).toEqual([expect.stringMatching(/electron-v.*\.zip$/)]);
  expect(notices).toHaveBeenLastCalledWith(expect.stringMatching(/^Using the fallback.*not be downloaded: .*404.*$/));
});

test('tries no download when the fallback is asked for', async () => {
  const { runtime, requests } = await withEmptyMirror('fallback');
  expect((await runtime).isFallback).toBe(true);
  expect(requests).toEqual([]);
});

test.each([
  ['official', 'linux x64', /could not be downloaded/],
  [undefined, 'darwin arm64', /Linux x64 only/],
  ['latest', 'linux x64', /Set it to "official" or "fallback"/],
])('does not fall back with MODELPORT_ELECTRON=%s on %s', async (wanted, system, message) => {
  await expect((await withEmptyMirror(wanted, system)).runtime).rejects.toThrow(message);
});
