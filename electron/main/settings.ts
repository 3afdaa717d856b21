import { existsSync } from 'node:fs';
import * as z from 'zod';
import { JsonFile } from './json-file';

const MOST_RECENT = 10;

const boundsSchema = z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() });

const settingsSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  bounds: boundsSchema.optional().catch(undefined),
  maximized: z.boolean().catch(false),
  lastFolder: z.string().optional().catch(undefined),
  recent: z.array(z.string()).catch([]),
  exports: z.array(z.string()).catch([]),
});

export type Preferences = z.infer<typeof settingsSchema>;

/** Projects that were opened or saved, and saved PMML files. */
type PathList = 'recent' | 'exports';

/** What the app remembers between launches. */
export class Settings {
  private readonly file: JsonFile<Preferences>;
  private values: Preferences;

  constructor(path: string) {
    this.file = new JsonFile(path, settingsSchema);
    this.values = this.file.read() ?? settingsSchema.parse({});
  }

  get current(): Readonly<Preferences> {
    return this.values;
  }

  update(change: Partial<Preferences>): void {
    this.values = { ...this.values, ...change };
    this.file.write(this.values);
  }

  addTo(list: PathList, path: string): void {
    this.update({ [list]: [...new Set([path, ...this.values[list]])].slice(0, MOST_RECENT) });
  }

  /** A file on a drive that is unplugged is hidden, not forgotten. */
  existing(list: PathList): string[] {
    return this.values[list].filter((path) => existsSync(path));
  }
}
