import { exportPredictions } from '../../../shared/job/export-predictions';
import { dataOf, prepareJob } from '../../../shared/job/job';
import { warningsOf } from '../../../shared/job/warnings';
import { withCommas } from '../../../shared/words';
import { UsageError } from '../invocation';
import type { Invocation } from '../invocation';
import type { Terminal } from '../terminal';
import { warn } from '../terminal';

export async function score({ project, flags, out }: Invocation, terminal: Terminal): Promise<void> {
  if (flags.threads !== undefined && !/^[1-9]\d{0,2}$/.test(String(flags.threads))) {
    throw new UsageError(`--threads takes a whole number from 1, not "${String(flags.threads)}".`);
  }
  const threads = flags.threads === undefined ? undefined : Number(flags.threads);
  const job = await prepareJob(project, terminal);
  const { rows, rejected } = await exportPredictions(job, out, terminal, { threads, explain: flags.explain === true });
  warn(terminal, warningsOf(job));
  if (threads && threads > 1 && !dataOf(job).dataset.chunked) {
    warn(terminal, ['--threads has no effect, because only a text file is scored on several threads.']);
  }
  const rest = rejected ? ` ${withCommas(rejected)} rejected; the column "problem" says why.` : '';
  terminal.tell(`Scored ${withCommas(rows - rejected)} of ${withCommas(rows)} rows.${rest}`);
}
