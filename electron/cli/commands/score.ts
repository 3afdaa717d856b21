import { exportPredictions } from '../../../shared/job/export-predictions';
import { prepareJob } from '../../../shared/job/job';
import { warningsOf } from '../../../shared/job/warnings';
import type { Invocation } from '../invocation';
import { count } from '../terminal';
import type { Terminal } from '../terminal';

export async function score({ project, out }: Invocation, terminal: Terminal): Promise<void> {
  const job = await prepareJob(project, terminal);
  const { rows, rejected } = await exportPredictions(job, out, terminal);
  for (const warning of warningsOf(job)) terminal.tell(`Warning: ${warning}`);
  const rest = rejected ? ` ${count(rejected)} rejected; the column "problem" says why.` : '';
  terminal.tell(`Scored ${count(rows - rejected)} of ${count(rows)} rows.${rest}`);
}
