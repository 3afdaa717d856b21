import { readFileSync, statSync } from 'node:fs';
import { heading, showAgreement, showLimit, showRace, showSpeedUp, showTime } from '../report';
import { sideBySide, timeProcess } from '../timing';
import type { Trial } from '../timing';
import { modelport, outputFile, prepared, python } from '../workspace';

/** XGBoost takes its sigmoid in float32. */
const TOLERANCE = 1e-6;

/** The class and the two probabilities of every row. */
function resultsIn(file: string): number[] {
  const lines = readFileSync(file, 'utf8').trimEnd().split('\n').slice(1);
  return lines.flatMap((line) => line.split(',', 3).map(parseFloat));
}

function scoring(cores: number, model: string, data: string): Trial {
  const out = outputFile(`on-${cores}.csv`);
  return () => timeProcess(cores, modelport('score', '--model', model, '--data', data, '--out', out));
}

async function race(depth: number, target: number): Promise<void> {
  const [model, data, out] = [prepared(`depth-${depth}.json`), prepared('numbers.csv'), outputFile('peer.csv')];
  heading(`${(statSync(data).size / 1e6).toFixed(0)} MB of CSV to predictions, whole process, depth ${depth}`);
  const [ours, onTwo, peer] = await sideBySide(scoring(1, model, data), scoring(2, model, data), () =>
    timeProcess(1, python('booster.py', 'predictions', model, data, out)),
  );
  const results = resultsIn(outputFile('on-1.csv'));
  showRace(ours, 'pandas with XGBoost', peer, target);
  showAgreement('results', results, resultsIn(out), TOLERANCE);
  showTime('Modelport on two cores', onTwo);
  showSpeedUp('speed-up over one core', onTwo, ours, 1.6);
  showAgreement('results', results, resultsIn(outputFile('on-2.csv')));
}

export async function csv(): Promise<void> {
  await race(6, 2.5);
  await race(8, 2);
}

export async function scale(): Promise<void> {
  const [model, small, large] = [prepared('depth-6.json'), prepared('numbers.csv'), prepared('numbers-tenfold.csv')];
  heading('Ten times the rows, whole process, two cores');
  const [once, tenfold, onOne] = await sideBySide(
    scoring(2, model, small),
    scoring(2, model, large),
    scoring(1, model, large),
  );
  showTime('500,000 rows', once);
  showTime('5,000,000 rows', tenfold);
  showLimit('time grows', tenfold.seconds / once.seconds, 10, '×');
  showLimit('memory grows', tenfold.megabytes! / once.megabytes!, 1.1, '×');
  showLimit('peak memory', tenfold.megabytes!, 400, ' MB');
  showTime('5,000,000 rows on one core', onOne);
  showSpeedUp('speed-up of two cores', tenfold, onOne, 1.6);
}
