import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type * as z from 'zod';

/** A small file of the app's own. Trouble with it is logged, and never stops the analyst's work. */
export class JsonFile<T> {
  constructor(
    private readonly path: string,
    private readonly schema: z.ZodType<T>,
  ) {}

  read(): T | undefined {
    try {
      return this.schema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') console.error(`Ignoring ${this.path}: ${error}`);
      return undefined;
    }
  }

  /** Synchronous, so that writes keep their order and finish before the app quits. Undefined removes the file. */
  write(value: T | undefined): void {
    try {
      if (value === undefined) return rmSync(this.path, { force: true });
      mkdirSync(dirname(this.path), { recursive: true });
      writeFileSync(`${this.path}.new`, JSON.stringify(value));
      renameSync(`${this.path}.new`, this.path);
    } catch (error) {
      console.error(`Could not write ${this.path}: ${error}`);
    }
  }
}
