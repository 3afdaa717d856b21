// Choosing the model and the dataset, by dialog or by drop.
import type { Draft } from '../../shared/project/draft';
import { desktop } from '../desktop';
import { run } from '../engine/activities';
import { reread } from '../engine/answers';
import { edit, goTo } from '../store/store';
import { setData, setModel } from './edits';

export type Purpose = 'model' | 'data' | 'preprocess' | 'names';

/** Names, labels, rounds and reading options describe one file, so they go with it. Treatments stay. */
function withFile(draft: Draft, purpose: Purpose, path: string): Draft {
  const { model, data } = draft;
  if (purpose === 'model') {
    return model?.path === path
      ? draft
      : setModel({ target: model?.target, stages: model?.stages })({ ...draft, model: { path } });
  }
  if (purpose === 'data')
    return data?.path === path ? draft : setData({ markers: data?.markers })({ ...draft, data: { path } });
  return setModel({ [purpose]: path })(draft);
}

function load(purpose: Purpose, path: string): void {
  reread([path]);
  edit((draft) => withFile(draft, purpose, path));
}

export async function chooseFile(purpose: Purpose, kind: 'file' | 'folder' = 'file'): Promise<boolean> {
  const path = await desktop.request('chooseInput', { purpose, kind });
  if (path) load(purpose, path);
  return path !== null;
}

/** A file is what its content says. Only where that is unclear does the place of the drop decide. */
export async function loadDropped(paths: string[], zone: string | undefined): Promise<void> {
  goTo('load');
  for (const path of paths) {
    if (zone === 'preprocess' && paths.length === 1) return load(zone, path);
    const outcome = await run('identify', { path });
    if (outcome.status === 'cancelled') return;
    const found = outcome.status === 'done' ? outcome.value : undefined;
    load(found ?? (zone === 'data' ? 'data' : 'model'), path);
  }
}
