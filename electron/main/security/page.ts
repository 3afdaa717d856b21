// The window's page comes from a protocol of our own, which serves the built renderer and nothing else.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

export const SCHEME = 'modelport';
export const PAGE_URL = `${SCHEME}://app/index.html`;

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

/** Plain names only: with no escapes and no segment that starts with a dot, a path cannot leave the folder. */
const ASSET_PATH = /^(\/[\w-][\w.-]*)+$/;

export function isOurs(url: string): boolean {
  try {
    const { protocol, host } = new URL(url);
    return protocol === `${SCHEME}:` && host === 'app';
  } catch {
    return false;
  }
}

export async function servePage(folder: string, url: string): Promise<Response> {
  const { pathname } = new URL(url);
  const type = isOurs(url) && ASSET_PATH.test(pathname) && CONTENT_TYPES.get(extname(pathname));
  const body = type && (await readFile(join(folder, pathname)).catch(() => undefined));
  if (!type || !body) return new Response('Not found', { status: 404 });
  return new Response(body, {
    headers: {
      'Content-Type': type,
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}
