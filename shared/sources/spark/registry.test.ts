import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STAGE_READERS } from './registry';

test('the table in docs/spark.md lists exactly the classes of the registry', () => {
  const page = readFileSync(new URL('../../../docs/spark.md', import.meta.url), 'utf8');
  const table = page.split(/^## /m).find((section) => section.startsWith('Supported stages'))!;
  const firstCells = table.match(/^\|[^|]*/gm)!.join('');
  const listed = [...firstCells.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const known = new Set([...STAGE_READERS.keys()].map((className) => className.split('.').at(-1)));
  expect(listed.sort()).toEqual([...known].sort());
});
