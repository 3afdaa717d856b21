// Tells what a dropped file is.
import { stat } from 'node:fs/promises';
import { attempt, InputError } from '../problem';
import type { Watch } from '../progress';
import { unpackModel } from '../sources/files/unpack';
import { kindOfWrongFile } from '../sources/files/wrong-file';
import { MODEL_FORMATS } from '../sources/formats';
import type { Session } from './session';
import type { FileKind } from './views';

/** A table this large is not loaded whole just to learn that it is no model. */
const SURELY_DATA = { bytes: 64 * 1024 ** 2, columns: 4 };

/** A damaged model counts, and so does a dump of one, so that each is reported as what it is. */
async function modelKind(path: string): Promise<FileKind | undefined> {
  const files = await unpackModel(path);
  for (const format of MODEL_FORMATS) if (await format.recognises(files)) return 'model';
  return files.single && kindOfWrongFile(files.single)?.meantAs;
}

/**
 * A Hivemall model is a table too, so a file is a dataset only if it is no model. Throws for one that cannot even be
 * unpacked: a damaged archive could have held either.
 */
export async function identify(session: Session, path: string, watch: Watch): Promise<FileKind | undefined> {
  const dataset = await attempt(() => session.dataset({ path }, watch));
  const width =
    dataset instanceof InputError
      ? 0
      : dataset.columns.some(({ vector }) => vector)
        ? Infinity
        : dataset.columns.length;
  if (width > SURELY_DATA.columns && (await stat(path)).size > SURELY_DATA.bytes) return 'data';
  const kind = await attempt(() => modelKind(path));
  if (typeof kind === 'string') return kind;
  const misread = dataset instanceof InputError && dataset.problem.need?.kind === 'reading';
  if (width > 1 || misread) return 'data';
  if (kind instanceof InputError && dataset instanceof InputError) throw kind;
  return undefined;
}
