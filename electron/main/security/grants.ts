import { quote } from '../../../shared/problem';
import { pathsOf, type Draft } from '../../../shared/project/draft';

/** The only fields through which a request from the window may name a file. */
export interface NamesFiles {
  project?: Draft;
  path?: string;
  out?: string;
}

/**
 * The files that the analyst chose: in a dialog, by a drop, at launch, or by opening a project that names them.
 * A path must be spelled exactly as it was granted, so `..` and links lead nowhere new.
 */
export class Grants {
  private readonly readable = new Set<string>();
  private readonly writable = new Set<string>();

  allowReading(...paths: string[]): void {
    for (const path of paths) this.readable.add(path);
  }

  /** A saved file is read back to verify it. */
  allowWriting(path: string): void {
    this.writable.add(path);
    this.readable.add(path);
  }

  check({ project, path, out }: NamesFiles): void {
    const reads = [...(project ? pathsOf(project) : []), ...(path === undefined ? [] : [path])];
    for (const read of reads) {
      if (!this.readable.has(read)) throw new Error(`${quote(read)} was not chosen for reading.`);
    }
    if (out !== undefined && !this.writable.has(out)) throw new Error(`${quote(out)} was not chosen for writing.`);
  }
}
