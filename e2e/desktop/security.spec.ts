import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, test } from '../testing/test';

test('the page is isolated, sandboxed, and runs no script but its own', async ({ app }) => {
  expect(app.page.url()).toBe('modelport://app/index.html');
  const preferences = await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    return { ...webContents.getLastWebPreferences(), webRtc: webContents.getWebRTCIPHandlingPolicy() };
  });
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
    allowRunningInsecureContent: false,
    experimentalFeatures: false,
    webRtc: 'disable_non_proxied_udp',
  });
  const seen = await app.page.evaluate(async () => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    return {
      globals: ['require', 'process', 'ran'].filter((name) => name in window),
      bridge: Object.keys(window.modelport),
      notifications: await Notification.requestPermission(),
      clipboard: (await navigator.permissions.query({ name: 'clipboard-read' as PermissionName })).state,
    };
  });
  const bridge = ['request', 'subscribe'];
  expect(seen).toEqual({ globals: [], bridge, notifications: 'denied', clipboard: 'denied' });
  await expect.poll(() => app.errors).toEqual([expect.stringContaining('Content Security Policy')]);
  app.errors.length = 0;
});

test('nothing reaches a server, the page stays, and no window opens', async ({ app }) => {
  let connections = 0;
  const server = createServer((_, response) => response.end()).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  const fromPage = await app.page.evaluate(async (url) => {
    const fails = (target: EventTarget) => new Promise((resolve) => target.addEventListener('error', resolve));
    await fails(Object.assign(new Image(), { src: url }));
    await fails(new WebSocket(url.replace('http', 'ws')));
    const result = { fetched: await fetch(url).then(Boolean, () => false), opened: Boolean(window.open(url)) };
    location.href = url;
    return result;
  }, url);
  expect(fromPage).toEqual({ fetched: false, opened: false });

  // Main is under no content security policy, and a new session has no request filter: each layer holds by itself.
  const fromMain = await app.electron.evaluate(({ session }, url) => {
    const sessions = [session.defaultSession, session.fromPartition('unfiltered')];
    return Promise.all(sessions.map((session) => session.fetch(url).then(() => 'fetched', String)));
  }, url);
  expect(fromMain).toEqual([expect.stringMatching(/BLOCKED_BY_CLIENT/), expect.stringMatching(/NAME_NOT_RESOLVED/)]);

  const pages = await app.electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents().map((c) => c.getURL()),
  );
  expect(pages).toEqual(['modelport://app/index.html']);
  expect(connections).toBe(0);
  await fetch(url);
  expect(connections).toBe(1);
  app.errors.length = 0;
});

test('the page reaches only files that the analyst chose, and writes only where they said', async ({ app, folder }) => {
  const path = join(folder, 'rows.csv');
  await writeFile(path, 'a,b\n1,2\n');
  const engine = (name: string, payload: object) => app.request('engine', { id: 0, name, payload });

  await expect(engine('identify', { path })).rejects.toThrow(/not chosen for reading/);
  await expect(engine('overview', { project: { format: 1, model: { path } } })).rejects.toThrow(/not chosen/);
  await expect(app.request('draftChanged', { draft: { format: 1, data: { path } } })).rejects.toThrow(/not chosen/);
  await expect(app.request('showInFolder', { path })).rejects.toThrow(/not chosen/);
  await expect(app.request('openRecent', { path })).rejects.toThrow(/not a recent project/);

  await app.dialogs.willOpen(path);
  await app.request('chooseInput', { purpose: 'data', kind: 'file' });
  expect(await engine('identify', { path })).toEqual({ status: 'done', value: 'data' });
  const overwrite = engine('savePmml', { project: { format: 1, model: { path } }, out: path });
  await expect(overwrite).rejects.toThrow(/not chosen for writing/);
});
