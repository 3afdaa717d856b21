// Reads a model's file, folder or archive into memory. Nothing is extracted to disk.
import { createHash } from 'node:crypto';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { ReadEntry } from 'tar';
import { asBuffer } from '../../as-buffer';
import { usingFile } from '../../file-problems';
import { LIMITS } from '../../limits';
import { InputError } from '../../problem';
import type { ModelFiles } from '../source';

export interface UnpackedModel extends ModelFiles {
  /** Of the file. For a folder, of the lines that `sha256sum` prints for its files in name order. */
  sha256: string;
}

type Entry = [name: string, bytes: Uint8Array];

/** Counts what is about to be held in memory, and stops at the limits before it is. */
class Budget {
  private entries = 0;
  bytesLeft: number = LIMITS.modelBytes;

  spend(bytes: number): void {
    this.bytesLeft -= bytes;
    if (this.bytesLeft < 0) throw tooLarge('is over 2 GB unpacked');
    if (++this.entries > LIMITS.archiveEntries) throw tooLarge('has over 100,000 files');
  }
}

function tooLarge(how: string): InputError {
  return new InputError({
    cause: `The model ${how}, which is past Modelport's limit.`,
    remedy: 'Choose the model alone, without the data or other files around it.',
  });
}

function damaged(kind: string, error: unknown): unknown {
  if (error instanceof InputError) return error;
  if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return tooLarge('is over 2 GB unpacked');
  return new InputError({
    cause: `The ${kind} is damaged, cut off or encrypted (${(error as Error).message.replace(/\.$/, '')}).`,
    remedy: 'Copy it again from where it was saved.',
  });
}

const sha256 = (data: Uint8Array | string): string => createHash('sha256').update(data).digest('hex');
const hasText = (bytes: Uint8Array, offset: number, text: string): boolean =>
  [...text].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
const isHidden = (name: string): boolean => /^[._]/.test(name);
/** The archive's own top folder may be called anything. */
const isLitter = (path: string): boolean =>
  path.endsWith('/') ||
  path.startsWith('__MACOSX/') ||
  path.split('/').some((part, depth, parts) => (depth > 0 || parts.length === 1) && isHidden(part));
const entryPath = (name: string): string => name.replaceAll('\\', '/').replace(/^(?:\.?\/)+/, '');
const byName = ([a]: Entry, [b]: Entry): number => (a < b ? -1 : Number(a > b));

function unwrapGzip(bytes: Uint8Array, budget: Budget): Uint8Array {
  if (!hasText(bytes, 0, '\x1f\x8b\x08')) return bytes;
  try {
    const unwrapped = gunzipSync(bytes, { maxOutputLength: Math.max(1, budget.bytesLeft) });
    budget.bytesLeft -= unwrapped.length;
    return unwrapped;
  } catch (error) {
    throw damaged('gzip file', error);
  }
}

async function readZip(bytes: Uint8Array, budget: Budget): Promise<Entry[]> {
  const { listZip } = await import('../../zip');
  try {
    const listed = await listZip(bytes);
    for (const { size } of listed) budget.spend(size);
    const entries: Entry[] = [];
    for (const { name, size, pieces } of listed.filter((entry) => !isLitter(entryPath(entry.name)))) {
      const data = Buffer.alloc(size);
      let filled = 0;
      for await (const piece of pieces()) filled += piece.copy(data, filled);
      entries.push([entryPath(name), data]);
    }
    return entries;
  } catch (error) {
    throw damaged('zip archive', error);
  }
}

async function readTar(bytes: Uint8Array, budget: Budget): Promise<Entry[]> {
  const { Parser } = await import('tar');
  const found: [string, Buffer[]][] = [];
  try {
    await new Promise<void>((resolve, reject) => {
      const parser = new Parser({ strict: true });
      parser.on('entry', (entry: ReadEntry) => {
        const chunks: Buffer[] = [];
        budget.spend(0);
        entry.on('data', (chunk) => chunks.push(chunk));
        const path = entryPath(entry.path);
        if (entry.type.endsWith('File') && !isLitter(path)) found.push([path, chunks]);
      });
      parser.on('error', reject).on('end', resolve);
      parser.end(asBuffer(bytes));
    });
  } catch (error) {
    throw damaged('tar archive', error);
  }
  return found.map(([path, chunks]) => [path, Buffer.concat(chunks)]);
}

/** Lists first and reads later, so that a folder past the limits is refused quickly. */
async function listFolder(root: string, prefix: string, budget: Budget): Promise<string[]> {
  const paths: string[] = [];
  for (const name of await readdir(join(root, prefix))) {
    if (isHidden(name)) continue;
    const path = prefix + name;
    const info = await stat(join(root, path));
    budget.spend(info.isFile() ? info.size : 0);
    if (info.isFile()) paths.push(path);
    else if (info.isDirectory()) for (const inner of await listFolder(root, `${path}/`, budget)) paths.push(inner);
  }
  return paths;
}

async function readFolder(path: string, budget: Budget): Promise<{ entries: Entry[]; sha256: string }> {
  const entries: Entry[] = [];
  for (const name of await listFolder(path, '', budget)) entries.push([name, await readFile(join(path, name))]);
  entries.sort(byName);
  return { entries, sha256: sha256(entries.map(([name, bytes]) => `${sha256(bytes)}  ${name}\n`).join('')) };
}

async function readOneFile(path: string, budget: Budget): Promise<{ entries: Entry[]; sha256: string }> {
  const stored = await readFile(path);
  const bytes = unwrapGzip(stored, budget);
  let entries: Entry[] = [[path.replace(/^.*[/\\]/s, ''), bytes]];
  if (hasText(bytes, 0, 'PK\x03\x04') || hasText(bytes, 0, 'PK\x05\x06')) entries = await readZip(bytes, budget);
  else if (hasText(bytes, 257, 'ustar')) entries = await readTar(bytes, budget);
  return { entries: entries.sort(byName), sha256: sha256(stored) };
}

export function unpackModel(path: string): Promise<UnpackedModel> {
  return usingFile(path, async () => {
    const budget = new Budget();
    const info = await stat(path);
    if (info.size > LIMITS.modelBytes) throw tooLarge('is over 2 GB');
    const read = await (info.isDirectory() ? readFolder : readOneFile)(path, budget);
    const entries = new Map(read.entries.map(([name, bytes]) => [name, unwrapGzip(bytes, budget)]));
    const single = entries.size === 1 ? [...entries.values()][0] : undefined;
    return { path, entries, single, sha256: read.sha256 };
  });
}
