import { randomBytes } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { usingFile } from './file-problems';

type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/**
 * Writes beside `path` and renames, so that a failure, a cancel or a full disk never harms a file that is there.
 * `approve` sees the finished temporary file, and keeps it from its place by throwing.
 */
export function writeAtomically(
  path: string,
  chunks: Chunks,
  approve?: (written: string) => Promise<void>,
): Promise<void> {
  return usingFile(path, async () => {
    const existing = await stat(path).catch(() => undefined);
    // A device or a pipe, such as /dev/stdout, cannot be replaced by a rename.
    if (existing && !existing.isFile()) return writeChunks(path, 'w', chunks);
    const target = existing ? await realpath(path) : path;
    const temporary = join(dirname(target), `.${basename(target)}.${randomBytes(4).toString('hex')}.tmp`);
    try {
      await writeChunks(temporary, 'wx', chunks, existing?.mode);
      await approve?.(temporary);
      await rename(temporary, target);
    } finally {
      await rm(temporary, { force: true });
    }
  });
}

/** Removes what a process that was killed while it wrote `path` left beside it. */
export function removeTemporaries(path: string): void {
  try {
    for (const name of readdirSync(dirname(path))) {
      if (/^\.(.*)\.[\da-f]{8}\.tmp$/.exec(name)?.[1] === basename(path)) rmSync(join(dirname(path), name));
    }
  } catch {
    // A stray hidden file harms nothing.
  }
}

async function writeChunks(path: string, flags: 'w' | 'wx', chunks: Chunks, mode?: number): Promise<void> {
  const file = await open(path, flags, mode);
  try {
    for await (const chunk of chunks) await file.appendFile(chunk);
    if (flags === 'wx') await file.sync();
  } finally {
    await file.close();
  }
}
