import { keepFocus } from '../components/keep-focus';
import { desktop } from '../desktop';
import { problemOf, run } from '../engine/activities';
import { finishTyping, goTo, setLastExport, useStore } from '../store/store';
import { fileStem } from '../text/paths';

export async function savePmml(earlier?: string): Promise<void> {
  if (!finishTyping()) return;
  const { draft } = useStore.getState();
  const { model, pmml } = draft;
  if (!model) return;
  goTo('export');
  const suggestedName = `${fileStem(pmml?.name ?? model.path).slice(0, 100)}.pmml`;
  const out = await desktop.request('chooseOutput', { kind: 'pmml', suggestedName, earlier });
  if (!out) return;
  setLastExport(undefined);
  const outcome = await run('savePmml', { project: { ...draft, model }, out });
  keepFocus();
  if (outcome.status === 'cancelled') return;
  setLastExport({
    draft,
    out,
    saved: outcome.status === 'done' ? outcome.value : undefined,
    problem: problemOf(outcome),
  });
}
