import { resolve } from 'node:path';

/** The files on a command line. Run from source, its first plain argument is the app's own folder. */
export function filesIn(argv: readonly string[], workingFolder: string, fromSource: boolean): string[] {
  const plain = argv.slice(1).filter((argument) => argument !== '' && !argument.startsWith('-'));
  return plain.slice(fromSource ? 1 : 0).map((path) => resolve(workingFolder, path));
}
