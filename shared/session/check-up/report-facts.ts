import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { usingFile } from '../../file-problems';
import { importanceOf } from '../../inspect/importance';
import { exportPmml } from '../../job/convert/export-pmml';
import type { Job } from '../../job/job';
import { warningsOf } from '../../job/warnings';
import { attempt, InputError } from '../../problem';
import { checkpoint } from '../../progress';
import type { Watch } from '../../progress';
import type { Project } from '../../project/project';
import { VERSION } from '../../version';
import type { Session } from '../session';
import { comparisonOf } from './comparison';
import { findingsOf } from './findings';
import type { ReportFacts } from './views';

/** The file's SHA-256, or that of each file in the folder. Hidden files are checksums and notes. */
async function hashed(role: string, path: string, watch: Watch, name = basename(path)): Promise<ReportFacts['files']> {
  if ((await stat(path)).isDirectory()) {
    const entries = (await readdir(path, { withFileTypes: true })).filter(
      (entry) => !/^[._]/.test(entry.name) && !(entry.isSymbolicLink() && name.includes('/')),
    );
    const files: ReportFacts['files'] = [];
    for (const entry of entries.map((each) => each.name).sort()) {
      files.push(...(await hashed(role, join(path, entry), watch, `${name}/${entry}`)));
    }
    return files;
  }
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 22 })) {
    await checkpoint(watch, 'Hashing files');
    hash.update(chunk as Buffer);
  }
  return [{ role, name, sha256: hash.digest('hex') }];
}

async function filesOf({ model, project }: Job, watch: Watch): Promise<ReportFacts['files']> {
  const read = (role: string, path: unknown): Promise<ReportFacts['files']> | [] =>
    typeof path === 'string' ? usingFile(path, () => hashed(role, path, watch)) : [];
  const { preprocess } = model;
  return [
    { role: 'Model', name: basename(model.path), sha256: model.sha256 },
    ...(preprocess ? [{ role: 'Pre-processing', name: basename(preprocess.path), sha256: preprocess.sha256 }] : []),
    ...(await read('Feature map', project.model.names)),
    ...(await read('Dataset', project.data?.path)),
  ];
}

async function trialExport(job: Job, watch: Watch): Promise<ReportFacts['trial']> {
  const folder = await mkdtemp(join(tmpdir(), 'modelport-'));
  const project = { ...job.project, pmml: { ...job.project.pmml, zip: undefined } };
  try {
    const saved = await attempt(() => exportPmml({ ...job, project }, join(folder, 'trial.pmml'), watch));
    return saved instanceof InputError
      ? { problem: { ...saved.problem, file: undefined } }
      : { readBack: saved.readBack };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** With `trial`, the project's PMML is written to a temporary file for the sake of reading it back. */
export async function reportFacts(
  session: Session,
  project: Project,
  trial: boolean,
  watch: Watch,
): Promise<ReportFacts> {
  const job = await session.job(project, watch);
  const analysed = { ...project, pmml: undefined };
  const findings = await findingsOf(session, analysed, watch);
  return {
    version: VERSION,
    description: job.model.source.summary.description,
    files: await filesOf(job, watch),
    findings,
    importance: importanceOf(job.built),
    comparison: job.data && (await comparisonOf(await session.run(analysed, watch), watch)),
    warnings: warningsOf(job).filter((warning) => !findings.some(({ message }) => message === warning)),
    trial: trial ? await trialExport(job, watch) : undefined,
  };
}
