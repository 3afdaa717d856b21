import { checkUp } from '../../../shared/inspect/check-up';
import { importanceOf } from '../../../shared/inspect/importance';
import { evaluationAsTrained } from '../../../shared/inspect/metrics/as-trained';
import { prepareJob } from '../../../shared/job/job';
import { warningsOf } from '../../../shared/job/warnings';
import { inspectionText } from '../inspection-text';
import type { Invocation } from '../invocation';
import type { Terminal } from '../terminal';
import { warn } from '../terminal';

export async function inspect({ project, flags }: Invocation, terminal: Terminal): Promise<void> {
  const job = await prepareJob(project, terminal);
  const { model, built } = job;
  const checked = await checkUp(job, terminal);
  const { rows, findings, evaluation } = checked;
  const asTrained = evaluation && (await evaluationAsTrained(job, terminal));
  const said = new Set(built.observations.map(({ message }) => message));
  const unsaid = warningsOf(job).filter((warning) => !said.has(warning));
  warn(terminal, unsaid);
  if (!flags.json) return terminal.print(inspectionText(job, checked, asTrained));

  const { result } = built.plan;
  const labels = result.kind === 'classes' ? result.labels : undefined;
  const measures = Object.entries(importanceOf(built));
  const inspection = {
    model: { description: model.source.summary.description, sha256: model.sha256, labels },
    fields: built.fields.map(({ field: { name, kind, type }, used }) => ({ name, kind, type, used })),
    rows,
    findings: findings.map(({ filter, ...finding }) => finding),
    importance: Object.fromEntries(measures.map(([measure, values]) => [measure, Object.fromEntries(values)])),
    metrics: evaluation?.metrics ?? {},
    evaluatedRows: evaluation?.rows,
    metricsAsTrained: (asTrained ?? evaluation)?.metrics ?? {},
    evaluatedRowsAsTrained: (asTrained ?? evaluation)?.rows,
    confusion: evaluation?.confusion?.map((cell) => ({
      actual: labels![cell.actual],
      predicted: labels![cell.predicted],
      rows: cell.rows,
    })),
  };
  terminal.print(JSON.stringify(inspection, null, 2));
}
