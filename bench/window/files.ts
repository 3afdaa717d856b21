import type { Wizard } from '../../e2e/testing/wizard';
import { showTime } from '../report';
import { settled } from './stopwatch';

export type WindowFiles = Record<'long' | 'wide', { model: string; data: string }>;

/** Loads a model and its dataset, and goes on to Treatments. */
export async function open(wizard: Wizard, which: keyof WindowFiles): Promise<void> {
  const { model, data } = (JSON.parse(process.env.MODELPORT_BENCH_FILES!) as WindowFiles)[which];
  await wizard.load('Model', model, model.endsWith('.json') ? 'file' : 'folder');
  await settled(wizard.page);
  const start = performance.now();
  await wizard.load('Dataset', data);
  await wizard.goTo('Treatments');
  await wizard.button(/^Predictions changed\s*0/).waitFor();

  showTime('opening, up to all counts', { seconds: (performance.now() - start) / 1e3 });
  await settled(wizard.page);
}
