// The models in a folder or an archive that holds more than one, or one among other files.
import { pmmlFormat } from '../pmml/read/pmml-format';
import { InputError, quote, quoteAll } from '../problem';
import type { ModelFiles } from './source';
import { areLooseStages, findRoots } from './spark/saved/load';
import { xgboostFormat } from './xgboost/xgboost-format';

function only({ path, entries }: ModelFiles, member: string): ModelFiles {
  const single = entries.get(member);
  if (single) return { path, entries: new Map([[member, single]]), single };
  return { path, entries: new Map([...entries].filter(([name]) => name.startsWith(`${member}/`))) };
}

/** Saved Spark models, boosters and PMML files, by their paths within. A Hivemall table's files are parts of one. */
export async function membersOf(files: ModelFiles): Promise<string[]> {
  const roots = findRoots(files.entries);
  if (roots.includes('') || (roots.length > 1 && areLooseStages(roots))) return [];
  const members = roots.map((root) => root.slice(0, -1));
  for (const name of files.entries.keys()) {
    if (roots.some((root) => name.startsWith(root))) continue;
    const file = only(files, name);
    if ((await xgboostFormat.recognises(file)) || (await pmmlFormat.recognises(file))) members.push(name);
  }
  return members.sort();
}

export function askForMember(members: string[], absent?: string): InputError {
  const holds = `${members.length > 1 ? 'several models' : 'a model among other files'}: ${quoteAll(members)}`;
  return new InputError({
    cause: `This folder or archive holds ${absent === undefined ? holds : `no model ${quote(absent)}`}.`,
    remedy: members.length ? 'Choose one with "model.member" (--member).' : 'Choose the model again.',
    ...(members.length > 0 && { need: { kind: 'member', members } }),
  });
}

export function memberFiles(files: ModelFiles, members: string[], member: string): ModelFiles {
  if (!members.includes(member)) throw askForMember(members, member);
  return only(files, member);
}
