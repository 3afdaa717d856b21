import { resultExprs } from '../../shared/plan/plan';
import { Scorer } from '../../shared/score/scorer';
import { holdRows, showGainOfKernel, treatedColumns } from '../held-rows';
import type { HeldRows } from '../held-rows';
import { heading, showAgreement, showRace } from '../report';
import { readDoubles, sideBySide, timeHere, timeReported } from '../timing';
import { outputFile, prepared, python } from '../workspace';

/** Includes the treatments and the preparing of the kernel. */
function marginsOf({ job, batches, rows }: HeldRows): Float64Array {
  const scorer = new Scorer(job.built.plan);
  const [margin] = resultExprs(job.built.plan.result);
  const margins = new Float64Array(rows);
  for (const batch of batches) {
    margins.set(scorer.run(treatedColumns(job, batch), batch.length)(margin!) as Float64Array, batch.start);
  }
  return margins;
}

async function race(title: string, modelName: string, dataName: string, target?: number): Promise<HeldRows> {
  const [model, data, out] = [prepared(modelName), prepared(dataName), outputFile('margins')];
  heading(`Rows in memory, one thread: ${title}`);
  const held = await holdRows(model, data);
  let margins!: Float64Array;
  const [ours, peer] = await sideBySide(
    () => timeHere(() => (margins = marginsOf(held))),
    () => timeReported(python('booster.py', 'margins', model, data, out)),
  );
  showRace(ours, 'XGBoost inplace_predict', peer, target);
  showAgreement('margins', margins, readDoubles(out));
  return held;
}

export async function memory(): Promise<void> {
  await race('500,000 rows, 300 trees of depth 6', 'depth-6.json', 'numbers.csv', 4);
  await race('500,000 rows, 300 trees of depth 8', 'depth-8.json', 'numbers.csv', 2.5);
  await showGainOfKernel(await race('1,000,000 rows, 100 categorical trees', 'categorical.json', 'census.csv'));
}
