// Jobs for tests: of a folder under e2e/fixtures/models, or of files that the test gives.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { prepareJob, scoreBatches } from '../job/job';
import type { Job } from '../job/job';
import { mapPaths, parseProject } from '../project/project';
import type { Project } from '../project/project';
import { temporaryFolder } from './temporary-folder';

const MODELS = fileURLToPath(new URL('../../e2e/fixtures/models', import.meta.url));

export const fixtureNames = (group: string): string[] => readdirSync(join(MODELS, group));
export const fixtureFile = (path: string): Buffer => readFileSync(join(MODELS, path));

export function fixtureProject(folder: string): Project {
  const project = parseProject(JSON.parse(fixtureFile(`${folder}/project.modelport.json`).toString()));
  return mapPaths(project, (path) => join(MODELS, folder, path));
}

export interface Choices extends Pick<Project, 'fields'> {
  model?: Partial<Project['model']>;
}

/** A fixture under other choices. */
export function fixtureJob(folder: string, { model, ...rest }: Choices = {}): Promise<Job> {
  const project = fixtureProject(folder);
  return prepareJob({ ...project, ...rest, model: { ...project.model, ...model } });
}

/** A job of the file or folder `model`, and of the file `data` if there is one. */
export function jobOf(files: Record<string, string | Uint8Array>, { model, ...rest }: Choices = {}): Promise<Job> {
  const folder = temporaryFolder(files);
  const data = 'data' in files ? { path: join(folder, 'data') } : undefined;
  return prepareJob({ format: 1, ...rest, data, model: { path: join(folder, 'model'), ...model } });
}

/** Each row's predictions and then its probabilities. */
export async function scoredRows(job: Job | Promise<Job>): Promise<number[][]> {
  const rows: number[][] = [];
  for await (const { scores } of scoreBatches(await job)) {
    const columns = [...scores.predictions, ...scores.probabilities];
    for (let row = 0; row < scores.length; row++) rows.push(columns.map((column) => column[row]!));
  }
  return rows;
}
