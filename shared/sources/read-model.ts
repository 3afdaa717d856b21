import { InputError, locating } from '../problem';
import { checkpoint } from '../progress';
import type { Watch } from '../progress';
import { unpackModel } from './files/unpack';
import { nameWrongFile } from './files/wrong-file';
import { MODEL_FORMATS } from './formats';
import { askForMember, memberFiles, membersOf } from './members';
import type { ModelFiles, Source } from './source';
import { findRoots } from './spark/saved/load';

export interface ModelFile {
  path: string;
  member?: string;
  /** Of the whole file or folder, also where one member of it was read. */
  sha256: string;
  source: Source;
  /** The models that the folder or archive holds, where there is a choice. */
  members?: string[];
}

async function sourceOf(files: ModelFiles, members: string[]): Promise<Source> {
  if (members.length > 1 && findRoots(files.entries).length > 1) throw askForMember(members);
  for (const format of MODEL_FORMATS) if (await format.recognises(files)) return format.read(files);
  throw members.length ? askForMember(members) : new InputError(nameWrongFile(files));
}

/** Reads a model of any format, known by its content. */
export function readModel(path: string, watch: Watch = {}, member?: string): Promise<ModelFile> {
  return locating({ file: path }, async () => {
    await checkpoint(watch, 'Opening the model');
    const files = await unpackModel(path);
    await checkpoint(watch, 'Reading the model');
    const members = files.single && !member ? [] : await membersOf(files);
    const source = await (member ? sourceOf(memberFiles(files, members, member), []) : sourceOf(files, members));
    return { path, member, sha256: files.sha256, source, ...(members.length > 1 && { members }) };
  });
}
