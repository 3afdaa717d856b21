import { join } from 'node:path';
import { readProjectFile } from '../../job/project-file';
import type { Project } from '../../project/project';

export const EXAMPLES = join(import.meta.dirname, '..', '..', '..', 'examples');

export async function exampleProject(name: string, choices: Partial<Project> = {}): Promise<Project> {
  return { ...(await readProjectFile(join(EXAMPLES, name, 'project.modelport.json'))), ...choices };
}
