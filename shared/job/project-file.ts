import { readFile } from 'node:fs/promises';
import { dirname, relative, resolve, sep } from 'node:path';
import { usingFile } from '../file-problems';
import { InputError, locating } from '../problem';
import { mapPaths, parseProject } from '../project/project';
import type { Project } from '../project/project';
import { writeAtomically } from '../write-atomically';

function parseJson(bytes: Uint8Array): unknown {
  // Windows editors save UTF-16, or UTF-8 with a byte-order mark, which the decoder drops.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    throw new InputError({
      cause: `This is not a project: it is not valid JSON in UTF-8 (${(error as Error).message}).`,
      remedy: 'Correct it, or choose a .modelport.json file.',
    });
  }
}

/** Reads a project, making its paths absolute. */
export function readProjectFile(file: string): Promise<Project> {
  return locating({ file }, async () => {
    const project = parseProject(parseJson(await usingFile(file, () => readFile(file))));
    return mapPaths(project, (path) => resolve(dirname(file), path));
  });
}

/** Writes a project with paths relative to it, so that it can move together with its files. */
export function writeProjectFile(file: string, project: Project): Promise<void> {
  const portable = mapPaths(
    project,
    (path) =>
      relative(dirname(resolve(file)), path)
        .split(sep)
        .join('/') || '.',
  );
  return writeAtomically(file, [`${JSON.stringify(portable, null, 2)}\n`]);
}
