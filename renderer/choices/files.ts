// Choosing the model and the dataset, by dialog or by drop.
import { desktop } from '../desktop';
import { run } from '../engine/activities';
import { reread } from '../engine/answers';
import type { Edit } from '../store/draft-slice';
import { edit, goTo, useStore } from '../store/store';
import { replaceData, replaceModel, setModel } from './edits';

export type Purpose = 'model' | 'data' | 'preprocess' | 'names';

function withFile(purpose: Purpose, path: string): Edit {
  if (purpose === 'model') return replaceModel(path);
  return purpose === 'data' ? replaceData(path) : setModel({ [purpose]: path });
}

function load(purpose: Purpose, path: string): void {
  reread([path]);
  edit(withFile(purpose, path));
}

export async function chooseFile(purpose: Purpose, kind: 'file' | 'folder' = 'file'): Promise<boolean> {
  const path = await desktop.request('chooseInput', { purpose, kind });
  if (path) load(purpose, path);
  return path !== null;
}

/** A file is what its content says. Only where that is unclear does the place of the drop decide. */
export async function loadDropped(paths: string[], zone: string | undefined): Promise<void> {
  goTo('load');
  let names: string | undefined;
  for (const path of paths) {
    if (zone === 'preprocess' && paths.length === 1) return load(zone, path);
    const outcome = await run('identify', { path });
    if (outcome.status === 'cancelled') return;
    const found = outcome.status === 'done' ? outcome.value : undefined;
    if (found === 'names') names = path;
    else load(found ?? (zone === 'data' ? 'data' : 'model'), path);
  }
  // A feature map waits for its model, which may come after it. With no model, reading it as one says what it is.
  if (names) load(useStore.getState().draft.model ? 'names' : 'model', names);
}
