import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { InputError } from '../../problem';
import { checkpoint } from '../../progress';
import type { Watch } from '../../progress';
import { mapPaths } from '../../project/project';
import type { Project } from '../../project/project';
import { writeAtomically } from '../../write-atomically';
import type { Job } from '../job';
import { pmmlDocument } from './pmml-document';
import { readBack } from './read-back/read-back';
import type { ReadBack } from './read-back/read-back';
import { prepareSparkJob } from './spark-job/spark-job';

export interface PmmlExport {
  path: string;
  bytes: number;
  sha256: string;
  /** The zipped copy, if one was asked for. */
  zipPath?: string;
  /** The PySpark job, if one was asked for. */
  sparkJobPath?: string;
  readBack: ReadBack;
}

async function* zipped(path: string, watch: Watch): AsyncGenerator<Uint8Array> {
  const { Zip, ZipDeflate } = await import('fflate');
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const entry = new ZipDeflate(basename(path));
  zip.add(entry);
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
    await checkpoint(watch, 'Zipping a copy');
    entry.push(chunk as Buffer);
    yield* ready.splice(0);
  }
  entry.push(new Uint8Array(), true);
  zip.end();
  yield* ready;
}

/** Nobody chose a companion file's name, so nobody was asked whether it may replace a file. */
function refuseIfInput(project: Project, path: string, what: string): void {
  mapPaths(project, (input) => {
    if (resolve(input) !== resolve(path)) return input;
    throw new InputError({
      file: input,
      cause: `The ${what} would overwrite this file, which is an input.`,
      remedy: `Save the PMML under another name, or without a ${what}.`,
    });
  });
}

/** Writes the job's PMML and proves it. A failure, a disagreement or a cancel leaves any file at `out` as it was. */
export async function exportPmml(job: Job, out: string, watch: Watch = {}): Promise<PmmlExport> {
  if ((await stat(out).catch(() => undefined))?.isFile() === false) {
    throw new InputError({
      file: out,
      cause: 'This is not a file, so the PMML could not be read back from it.',
      remedy: 'Give the name of a file.',
    });
  }
  const zipPath = job.project.pmml?.zip ? `${out}.zip` : undefined;
  if (zipPath) refuseIfInput(job.project, zipPath, 'zipped copy');
  const sparkJob = job.project.pmml?.sparkJob ? { path: `${out}.py`, script: prepareSparkJob(job) } : undefined;
  if (sparkJob) refuseIfInput(job.project, sparkJob.path, 'PySpark job');
  const document = await pmmlDocument(job, watch);
  let bytes = 0;
  const hash = createHash('sha256');
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (const text of document) {
      const chunk = Buffer.from(text);
      bytes += chunk.length;
      hash.update(chunk);
      yield chunk;
      await checkpoint(watch, 'Writing PMML');
    }
  }
  let proof!: ReadBack;
  await writeAtomically(out, chunks(), async (written) => {
    proof = await readBack(job, written, watch);
  });
  const sha256 = hash.digest('hex');
  if (sparkJob) await writeAtomically(sparkJob.path, [sparkJob.script({ name: basename(out), sha256 })]);
  if (zipPath) await writeAtomically(zipPath, zipped(out, watch));
  return { path: out, bytes, sha256, zipPath, sparkJobPath: sparkJob?.path, readBack: proof };
}
