// The folders that hold a project and the real system's predictions, and how results are compared with those.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export const PROJECT = 'project.modelport.json';
const foldersIn = (parent: string) =>
  readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(parent, name));
export const fixtures = [...foldersIn('examples'), ...foldersIn('e2e/fixtures/models').flatMap(foldersIn)].filter(
  (folder) => existsSync(join(folder, PROJECT)),
);

/** `probability(1)` and `probability(1.0)` are one column, and the classes 1 and 1.0 one class. */
const plain = (text: string) => text.replace(/^(\w+\()?(-?\d+)\.0(\)?)$/, '$1$2$3');
const isNumber = (text: string) => text !== '' && Number.isFinite(Number(text));

export function differences(got: Map<string, string>[], wanted: Map<string, string>[], tolerance: number): string[] {
  return [...wanted[0]!.keys()].flatMap((name) => {
    const sizes = wanted
      .map((row) => row.get(name)!)
      .filter(isNumber)
      .map((text) => Math.abs(Number(text)));
    const scale = Math.max(1, sizes.reduce((sum, size) => sum + size, 0) / (sizes.length || 1));
    // Hivemall computes in doubles, and then rounds some results to float32.
    const isRounded = sizes.every((size) => size === Math.fround(size)) && !sizes.every(Number.isInteger);
    const allowed = Math.max(tolerance, isRounded ? 2 ** -23 : 0);
    const ours = [...got[0]!.keys()].find((each) => plain(each) === plain(name))!;
    return wanted.flatMap((row, index) => {
      const [expected, actual = '(no column)'] = [row.get(name)!, got[index]!.get(ours)];
      const agrees =
        isNumber(expected) && isNumber(actual)
          ? Math.abs(Number(actual) - Number(expected)) <= allowed * Math.max(scale, Math.abs(Number(expected)))
          : actual === expected && (actual !== '' || got[index]!.get('problem') !== '');
      return agrees ? [] : `row ${index + 1}: ${name} is "${actual}", not "${expected}". ${got[index]!.get('problem')}`;
    });
  });
}
