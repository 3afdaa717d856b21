import { createHash, type Hash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { LIMITS } from '../../../shared/limits';

/** Content past this much is sampled, so that opening a project never waits for a huge dataset. */
const HASHED_BYTES = 64 * 1024 ** 2;
const SAMPLES = 16;

interface Member {
  name: string;
  path: string;
  size: number;
}

/**
 * Tells one version of a file or folder from another by its content, wherever it lies and whenever it was copied.
 * Undefined if it cannot be read.
 */
export async function fingerprintOf(path: string, hashedBytes = HASHED_BYTES): Promise<string | undefined> {
  try {
    const members: Member[] = [];
    await collect(path, '', members);
    const total = members.reduce((sum, { size }) => sum + size, 0);
    const hash = createHash('sha256');
    for (const member of members) await add(hash, member, Math.min(1, hashedBytes / total));
    return `${total}-${hash.digest('hex').slice(0, 32)}`;
  } catch {
    return undefined;
  }
}

async function collect(path: string, name: string, members: Member[]): Promise<void> {
  const status = await stat(path);
  if (status.isFile()) members.push({ name, path, size: status.size });
  if (!status.isDirectory()) return;
  // Hidden files are checksums and file managers' notes, which come and go. A link could lead in a circle.
  const entries = (await readdir(path, { withFileTypes: true })).filter(
    (entry) => !entry.name.startsWith('.') && !entry.isSymbolicLink(),
  );
  for (const entry of entries.map((entry) => entry.name).sort()) {
    if (members.length < LIMITS.archiveEntries) await collect(join(path, entry), `${name}/${entry}`, members);
  }
}

async function add(hash: Hash, { name, path, size }: Member, share: number): Promise<void> {
  hash.update(`${name}\0${size}\0`);
  if (size === 0) return;
  const samples = share < 1 ? SAMPLES : 1;
  const length = Math.ceil((size * share) / samples);
  for (let sample = 0; sample < samples; sample++) {
    const start = sample && Math.floor(((size - length) * sample) / (samples - 1));
    for await (const chunk of createReadStream(path, { start, end: start + length - 1 })) hash.update(chunk as Buffer);
  }
}
