import { exportPmml } from '../../../shared/job/convert/export-pmml';
import { idlePmmlOptions } from '../../../shared/job/convert/idle-pmml-options';
import type { ReadBack } from '../../../shared/job/convert/read-back/read-back';
import { prepareJob } from '../../../shared/job/job';
import { warningsOf } from '../../../shared/job/warnings';
import { DEFAULT_PMML_VERSION } from '../../../shared/project/pmml-options';
import { withCommas } from '../../../shared/words';
import type { Invocation } from '../invocation';
import type { Terminal } from '../terminal';
import { warn } from '../terminal';

function describeReadBack({ rows, agreeing, roundedApart, largestDifference, madeUpRows }: ReadBack): string {
  const largest = largestDifference === 0 ? '0' : largestDifference.toExponential(1);
  const sentences = [
    `Read back: ${withCommas(agreeing)} of ${withCommas(rows)} ${madeUpRows ? 'made-up ' : ''}rows agree; the largest difference is ${largest}.`,
  ];
  if (agreeing < rows) {
    sentences.push(
      `The rest (row ${roundedApart.join(', ')}) differ because engines add in double what XGBoost adds in float32.`,
    );
  }
  if (madeUpRows)
    sentences.push('Give --data to check it on your own rows, and to take the types of the inputs from them.');
  return sentences.join(' ');
}

export async function convert({ project, out }: Invocation, terminal: Terminal): Promise<void> {
  const job = await prepareJob(project, terminal);
  const { bytes, zipPath, sparkJobPath, readBack } = await exportPmml(job, out, terminal);
  warn(terminal, [...warningsOf(job), ...idlePmmlOptions(job)]);
  terminal.tell(
    `Wrote ${out} (PMML ${project.pmml?.version ?? DEFAULT_PMML_VERSION}, ${withCommas(bytes)} bytes)${zipPath ? ` and ${zipPath}` : ''}.`,
  );
  if (sparkJobPath) terminal.tell(`Wrote the PySpark job ${sparkJobPath}. Its first lines say how to run it.`);
  terminal.tell(describeReadBack(readBack));
}
