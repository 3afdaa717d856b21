import { ipcMain } from 'electron';
import { expect, test, vi } from 'vitest';
import { listen } from './ipc';
import { PAGE_URL } from './security/page';

vi.mock('electron', () => ({ ipcMain: { handle: vi.fn(), on: vi.fn() } }));

const sender = {};
const page = { sender, senderFrame: { url: PAGE_URL, parent: null } };
const onDrop = vi.fn();
listen(sender as never, { copyText: ({ text }) => text } as never, onDrop);
const [[, request]] = vi.mocked(ipcMain.handle).mock.calls;
const [[, drop]] = vi.mocked(ipcMain.on).mock.calls;

test('answers the page', () => {
  expect(request(page, 'copyText', { text: 'a' })).toBe('a');
  drop(page, { paths: ['a'] });
  expect(onDrop).toHaveBeenCalledWith({ paths: ['a'] });
});

test.each([
  ['another window', { ...page, sender: {} }],
  ['another address', { sender, senderFrame: { url: 'about:blank', parent: null } }],
  ['an inner frame', { sender, senderFrame: { url: PAGE_URL, parent: {} } }],
  ['a frame that is gone', { sender, senderFrame: null }],
])('does not listen to %s', (_, event) => {
  onDrop.mockClear();
  expect(() => request(event, 'copyText', { text: 'a' })).toThrow(/did not come from/);
  drop(event, { paths: ['a'] });
  expect(onDrop).not.toHaveBeenCalled();
});

test('refuses what the contract does not describe', () => {
  expect(() => request(page, 'constructor', {})).toThrow(/no request named/);
  expect(() => request(page, 'copyText', { text: 1 })).toThrow(/not valid/);
  expect(() => request(page, 'copyText', { text: 'a', more: 1 })).toThrow(/not valid/);
});
