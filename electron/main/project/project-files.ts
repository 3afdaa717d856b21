// Notices when the files that a project names have moved or changed, and follows them.
import { existsSync } from 'node:fs';
import { dirname, relative, resolve, win32 } from 'node:path';
import type { FileNotice, Move } from '../../../shared/ipc/desktop';
import type { Draft } from '../../../shared/project/draft';
import type { Fingerprints } from '../../../shared/project/fingerprints';
import { fingerprintOf } from './fingerprint';

/** A fingerprint by path. */
export type Known = ReadonlyMap<string, string>;

export function rolesOf({ model, data }: Draft): [keyof Fingerprints, string][] {
  const paths = { model: model?.path, preprocess: model?.preprocess, names: model?.names, data: data?.path };
  return Object.entries(paths).filter((entry): entry is [keyof Fingerprints, string] => typeof entry[1] === 'string');
}

export function byPath(draft: Draft, fingerprints: Fingerprints = {}): Map<string, string> {
  return new Map(rolesOf(draft).flatMap(([role, path]) => (fingerprints[role] ? [[path, fingerprints[role]]] : [])));
}

/** Of the files as they were read. One that was away keeps the fingerprint that it had. */
export async function takeFingerprints(
  draft: Draft,
  seen: ReadonlyMap<string, Promise<string | undefined>>,
  known: Known,
): Promise<Fingerprints> {
  const fingerprints: Fingerprints = {};
  for (const [role, path] of rolesOf(draft)) fingerprints[role] = (await seen.get(path)) ?? known.get(path);
  return fingerprints;
}

export async function stateOf(path: string, known: Known): Promise<FileNotice['state'] | undefined> {
  if (!existsSync(path)) return 'missing';
  const expected = known.get(path);
  return expected && expected !== (await fingerprintOf(path)) ? 'changed' : undefined;
}

/** Files tend to move together: looks for each other lost one where it would lie if it had. */
export async function followMove(move: Move, lost: readonly string[], known: Known): Promise<Move[]> {
  const moves = [move];
  for (const from of lost.filter((path) => path !== move.from)) {
    const to = resolve(dirname(move.to), relative(dirname(move.from), from));
    // The analyst did not pick this one, so only the very same content will do.
    if (known.has(from) && known.get(from) === (await fingerprintOf(to))) moves.push({ from, to });
  }
  return moves;
}

/**
 * On Windows, merely looking at `\\host\share` signs in to that host. A project from elsewhere may name only the
 * share that it lies on itself.
 */
export function isOnOtherShare(path: string, projectPath: string): boolean {
  const rootOf = (file: string): string => win32.parse(win32.normalize(file)).root.toLowerCase();
  return rootOf(path).startsWith('\\\\') && rootOf(path) !== rootOf(projectPath);
}
