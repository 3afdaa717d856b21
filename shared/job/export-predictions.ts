import { resultColumns } from '../plan/plan';
import type { Watch } from '../progress';
import { writeAtomically } from '../write-atomically';
import { scoreBatches } from './job';
import type { Job } from './job';

export interface PredictionCounts {
  rows: number;
  rejected: number;
}

const cell = (text: string): string => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** Scores the job's dataset into a CSV file, a batch at a time. */
export async function exportPredictions(job: Job, out: string, watch: Watch = {}): Promise<PredictionCounts> {
  const { result } = job.built.plan;
  const labels = result.kind === 'classes' ? result.labels.map(cell) : undefined;
  const counts = { rows: 0, rejected: 0 };
  async function* lines(): AsyncGenerator<string> {
    const { predictions, probabilities } = resultColumns(result);
    yield `${[...predictions, ...probabilities, 'problem'].map(cell).join(',')}\n`;
    for await (const { scores } of scoreBatches(job, watch)) {
      let text = '';
      for (let row = 0; row < scores.length; row++) {
        const problem = scores.problems.get(row);
        const predicted = scores.predictions.map((column) => (problem ? '' : (labels?.[column[row]!] ?? column[row])));
        const probable = scores.probabilities.map((column) => (problem ? '' : column[row]));
        text += `${[...predicted, ...probable, cell(problem ?? '')].join(',')}\n`;
      }
      counts.rows += scores.length;
      counts.rejected += scores.problems.size;
      yield text;
    }
  }
  await writeAtomically(out, lines());
  return counts;
}
