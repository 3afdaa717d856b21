import { checkpoint } from '../progress';
import type { Watch } from '../progress';
import { writeAtomically } from '../write-atomically';
import type { Job } from './job';
import { pmmlDocument } from './pmml-document';

export interface PmmlExport {
  path: string;
  bytes: number;
}

/** Writes the job's PMML. A failure or a cancel leaves any file at `out` as it was. */
export async function exportPmml(job: Job, out: string, watch: Watch = {}): Promise<PmmlExport> {
  const document = await pmmlDocument(job, watch);
  let bytes = 0;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (const text of document) {
      const chunk = Buffer.from(text);
      bytes += chunk.length;
      yield chunk;
      await checkpoint(watch, 'Writing PMML');
    }
  }
  await writeAtomically(out, chunks());
  return { path: out, bytes };
}
