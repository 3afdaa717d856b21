import { app } from 'electron';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';

const indexSchema = z.array(
  z.object({ id: z.string(), title: z.string(), description: z.string(), project: z.string() }),
);

/** In a packaged app they lie beside the asar archive, so that a project saved from one works on the command line. */
export async function readExamples(): Promise<z.infer<typeof indexSchema>> {
  const folder = join(app.isPackaged ? process.resourcesPath : app.getAppPath(), 'examples');
  const index = indexSchema.parse(JSON.parse(await readFile(join(folder, 'index.json'), 'utf8')));
  return index.map((example) => ({ ...example, project: join(folder, example.project) }));
}
