import { exportPmml } from '../../../shared/job/export-pmml';
import { prepareJob } from '../../../shared/job/job';
import { warningsOf } from '../../../shared/job/warnings';
import type { Invocation } from '../invocation';
import { count } from '../terminal';
import type { Terminal } from '../terminal';

export async function convert({ project, out }: Invocation, terminal: Terminal): Promise<void> {
  const job = await prepareJob(project, terminal);
  const { bytes } = await exportPmml(job, out, terminal);
  for (const warning of warningsOf(job)) terminal.tell(`Warning: ${warning}`);
  terminal.tell(`Wrote ${out} (PMML ${project.pmml?.version ?? '4.4'}, ${count(bytes)} bytes).`);
}
