// Choosing the model and the dataset, by dialog or by drop.
import type { Move, Purpose } from '../../shared/ipc/desktop';
import { desktop } from '../desktop';
import { run } from '../engine/activities';
import { reread } from '../engine/answers';
import { showRefusals } from '../project/document';
import type { Refusal } from '../project/document';
import type { Edit } from '../store/draft-slice';
import { edit, useStore } from '../store/store';
import { all, moveFiles, replaceData, replaceModel, setModel } from './edits';

type Files = Partial<Record<Purpose, string>>;

/** A model comes before what is added to it. */
const PURPOSES: Purpose[] = ['model', 'data', 'preprocess', 'names'];

function withFile(purpose: Purpose, path: string): Edit {
  if (purpose === 'model') return replaceModel(path);
  return purpose === 'data' ? replaceData(path) : setModel({ [purpose]: path });
}

/** One step of undo. A file that the project has under another name is moved first, and so replaces nothing. */
async function load(files: Files): Promise<void> {
  const moves: Move[] = [];
  const edits: Edit[] = [];
  for (const purpose of PURPOSES) {
    const path = files[purpose];
    if (!path) continue;
    // A file that was picked goes before one that was only found beside another.
    const [own, ...beside] = (await desktop.request('recogniseFile', { path, purpose }))?.moves ?? [];
    if (own) moves.unshift(own);
    moves.push(...beside);
    edits.push(withFile(purpose, path));
  }
  if (!edits.length) return;
  reread([...new Set([...Object.values(files), ...moves.map(({ to }) => to)])]);
  edit(all(moveFiles(moves), ...edits));
}

export async function chooseFile(purpose: Purpose, kind: 'file' | 'folder' = 'file'): Promise<boolean> {
  const path = await desktop.request('chooseInput', { purpose, kind });
  if (!path) return false;
  showRefusals([]);
  await load({ [purpose]: path });
  return true;
}

/** A file is what its content says. Only where that is unclear does the place of the drop decide. */
export async function loadDropped(paths: string[], zone: string | undefined): Promise<void> {
  showRefusals([]);
  if (zone === 'preprocess' && paths.length === 1) return load({ preprocess: paths[0]! });
  const place = zone === 'data' ? 'data' : 'model';
  const files: Files = {};
  const damaged: Refusal[] = [];
  for (const path of paths) {
    const lost = await desktop.request('recogniseFile', { path });
    if (lost) {
      files[lost.purpose] = path;
      continue;
    }
    const outcome = await run('identify', { path });
    if (outcome.status === 'cancelled') break;
    if (outcome.status === 'problem') damaged.push({ path, problem: outcome.problem });
    else files[(outcome.status === 'done' && outcome.value) || place] = path;
  }
  showRefusals(damaged);
  // With no model, reading a feature map as one says what it is.
  const { names, ...others } = files;
  await load(names && !files.model && !useStore.getState().draft.model ? { ...others, model: names } : files);
}
