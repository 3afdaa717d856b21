import { basename, dirname } from 'node:path';

/** A file that is called just "project" says less than its folder does. */
export function projectName(path: string): string {
  const name = basename(path).replace(/(\.modelport)?\.json$/i, '');
  return (/^(project)?$/i.test(name) && basename(dirname(path))) || name;
}
