import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportPredictions } from '../../job/export-predictions';
import { prepareJob } from '../../job/job';
import { warningsOf } from '../../job/warnings';
import type { InputField } from '../../plan/plan';
import type { DataOptions } from '../../project/data-options';
import { fixtureProject } from '../../testing/jobs';
import { temporaryFolder } from '../../testing/temporary-folder';
import { checkUp } from '../check-up';
import { levelDoubter } from './near-levels';

const field = { name: 'x', type: 'string', levels: ['Two years', '0.10', '007', '2024-03-01 00:00:00'] } as InputField;

test.each([
  ['TWO YEARS', 'Two years'],
  [' Two\u00a0years ', 'Two years'],
  ['Ｔｗｏ years.', 'Two years'],
  ['Two years\0\0', 'Two years'],
  ['\u200eTwo\tyears\u200b', 'Two years'],
  ['0.1', '0.10'],
  ['7', '007'],
  ['2024-03-01', '2024-03-01 00:00:00'],
])('%j is nearly the level %j', (text, level) => {
  expect(levelDoubter(field)(text)).toContain(`the model knows "${level}"`);
});

test.each(['Three years', '0.11', 'Größe'])('%j is simply unseen', (text) => {
  expect(levelDoubter(field, 'Windows-1252')(text)).toBeUndefined();
});

/** Its indexer keeps unseen levels, and knows "Süd" and "Centre". */
async function jobWith(zone: Uint8Array | string, options: DataOptions = {}) {
  const project = fixtureProject('spark/indexers-of-each-policy');
  const [header, row] = readFileSync(project.data.path, 'utf8').split('\n');
  const [carrier, , ...rest] = row.split(',');
  const data = Buffer.concat([`${header}\n${carrier},`, zone, `,${rest.join()}\n`].map((part) => Buffer.from(part)));
  return prepareJob({ ...project, data: { path: join(temporaryFolder({ data }), 'data'), ...options } });
}

async function warningsOnScoring(...args: Parameters<typeof jobWith>) {
  const job = await jobWith(...args);
  expect(await exportPredictions(job, join(temporaryFolder(), 'out.csv'))).toEqual({ rows: 1, rejected: 0 });
  return warningsOf(job);
}

test('scoring and the check-up warn of a near level, and not of a new one', async () => {
  const nearly = expect.stringMatching(/"zone" are nearly a level.*"centre".*"Centre"/);
  expect(await warningsOnScoring('centre')).toEqual([nearly]);
  expect(await warningsOnScoring('Moon')).toEqual([]);
  const { findings } = await checkUp(await jobWith('centre'));
  expect(findings.find(({ code }) => code === 'unseen-levels')).toMatchObject({ severity: 'warning', message: nearly });
});

test('a level that a guessed code page garbles is warned of, until the encoding is given', async () => {
  const macintosh = Uint8Array.of(0x53, 0x9f, 0x64);
  expect(await warningsOnScoring(macintosh)).toEqual([expect.stringMatching(/"zone" may be garbled.*"encoding"/)]);
  expect(await warningsOnScoring(macintosh, { encoding: 'Macintosh' })).toEqual([]);
});
