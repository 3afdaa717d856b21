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
});

export type Preferences = z.infer<typeof settingsSchema>;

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

  addRecent(path: string): void {
    this.update({ recent: [...new Set([path, ...this.values.recent])].slice(0, MOST_RECENT) });
  }

  /** A project on a drive that is unplugged is hidden, not forgotten. */
  recentProjects(): string[] {
    return this.values.recent.filter((path) => existsSync(path));
  }
}
