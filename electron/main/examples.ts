import { app } from 'electron';
import { cp, readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import * as z from 'zod';

const indexSchema = z.array(
  z.object({ id: z.string(), title: z.string(), description: z.string(), project: z.string() }),
);

export async function readExamples(): Promise<z.infer<typeof indexSchema>> {
  const folder = join(app.isPackaged ? process.resourcesPath : app.getAppPath(), 'examples');
  const index = indexSchema.parse(JSON.parse(await readFile(join(folder, 'index.json'), 'utf8')));
  return index.map((example) => ({ ...example, project: join(folder, example.project) }));
}

/**
 * The project file to open. An installed app gives a copy, because a project saved from an example goes on naming its
 * files, and the app's own folder moves: an AppImage's does at every launch.
 */
export async function lastingCopy(project: string): Promise<string> {
  if (!app.isPackaged) return project;
  const copy = join(app.getPath('userData'), 'examples', basename(dirname(project)));
  await cp(dirname(project), copy, { recursive: true });
  return join(copy, basename(project));
}
