import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../shared/testing/temporary-folder';
import { isOurs, PAGE_URL, servePage } from './page';

const serve = (url: string) =>
  servePage(join(temporaryFolder({ 'page/index.html': 'page', 'page/notes.txt': '', 'outside.js': '' }), 'page'), url);

test('serves the page under a policy that allows only its own scripts', async () => {
  const response = await serve(PAGE_URL);
  expect(await response.text()).toBe('page');
  expect(response.headers.get('Content-Security-Policy')).toMatch(/^default-src 'none'; script-src 'self';/);
});

test.each(['app/../outside.js', 'app/..%2foutside.js', 'app/..\\outside.js', 'app/notes.txt', 'other/index.html'])(
  'does not serve %s',
  async (path) => expect((await serve(`modelport://${path}`)).status).toBe(404),
);

test.each(['modelport://app.other/', 'modelport://app@other/', 'https://app/', 'about:blank', ''])(
  '"%s" is not our page',
  (url) => expect(isOurs(url)).toBe(false),
);
