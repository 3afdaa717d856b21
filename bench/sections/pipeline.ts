import { delimiter, dirname } from 'node:path';
import { dataOf } from '../../shared/job/job';
import { scoreBatch } from '../../shared/job/score-batch';
import { Scorer } from '../../shared/score/scorer';
import { holdRows, showGainOfKernel } from '../held-rows';
import type { HeldRows } from '../held-rows';
import { heading, showAgreement, showRace } from '../report';
import { readDoubles, sideBySide, timeHere, timeReported } from '../timing';
import { outputFile, prepared, python } from '../workspace';

/** Versions 3.0 to 3.4.0 misread sparse rows, so their results could not be compared. */
const VERSION = '2.1.4';

function spark(...words: string[]): string[] {
  const jars = ['xgboost4j_2.12', 'xgboost4j-spark_2.12'].map((artifact) =>
    prepared(`${artifact}-${VERSION}.jar`, (path) => [
      ...['mvn', '--batch-mode', 'dependency:copy'],
      ...[`-Dartifact=ml.dmlc:${artifact}:${VERSION}`, `-DoutputDirectory=${dirname(path)}`],
    ]),
  );
  return python('pipeline.py', jars.join(delimiter), ...words);
}

export function censusPipeline(): string {
  return prepared('pipeline', (path) => spark('fit', prepared('census-training.csv'), path));
}

function secondProbabilities({ job, batches, rows }: HeldRows): Float64Array {
  const scorer = new Scorer(job.built.plan);
  const probabilities = new Float64Array(rows);
  for (const batch of batches) {
    probabilities.set(scoreBatch(scorer, dataOf(job).binding, batch).scores.probabilities[1]!, batch.start);
  }
  return probabilities;
}

export async function pipeline(): Promise<void> {
  const [model, data, out] = [censusPipeline(), prepared('census.csv'), outputFile('probabilities')];
  heading(`Rows in memory, one thread: 1,000,000 rows, a Spark pipeline with 100 trees of XGBoost4J ${VERSION}`);
  const held = await holdRows(model, data);
  let probabilities!: Float64Array;
  const [ours, peer] = await sideBySide(
    () => timeHere(() => (probabilities = secondProbabilities(held))),
    () => timeReported(spark('transform', model, data, out)),
  );
  showRace(ours, 'Spark transform', peer);
  showAgreement('probabilities', probabilities, readDoubles(out), 1e-6);
  await showGainOfKernel(held);
}
