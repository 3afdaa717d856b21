import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { prepareJob } from '../job/job';
import { loadModel } from '../job/load-model';
import { warningsOf } from '../job/warnings';
import { EXAMPLES } from '../session/testing/examples';
import { refusal } from '../testing/refusal';
import { temporaryFolder } from '../testing/temporary-folder';
import { unpackModel } from './files/unpack';
import { readModel } from './read-model';

const [PIPELINE, BOOSTER] = [join(EXAMPLES, 'churn', 'pipeline.zip'), join(EXAMPLES, 'house-prices', 'booster.ubj')];
const MEMBERS = ['new', 'old', 'prices.ubj'];

async function archive(): Promise<string> {
  const stages = [...(await unpackModel(PIPELINE)).entries].map(([name, bytes]) => [
    name.replace(/^[^/]+\//, ''),
    bytes,
  ]);
  const files = ['old', 'new'].flatMap((root) => stages.map(([name, bytes]) => [`${root}/${name}`, bytes]));
  const zip = zipSync({ ...Object.fromEntries(files), 'prices.ubj': readFileSync(BOOSTER), notes: new Uint8Array(9) });
  return join(temporaryFolder({ 'models.zip': zip }), 'models.zip');
}

test('an archive of several models asks which, and then reads it as if it were alone', async () => {
  const path = await archive();
  expect((await refusal(() => readModel(path))).need).toEqual({ kind: 'member', members: MEMBERS });
  for (const [member, alone] of Object.entries({ old: PIPELINE, 'prices.ubj': BOOSTER })) {
    const { source, members } = await loadModel({ path, member });
    expect([source.summary, members]).toEqual([(await readModel(alone)).source.summary, MEMBERS]);
  }
});

test('a member that is not there is never replaced by another model', async () => {
  expect(await refusal(async () => readModel(await archive(), {}, 'ol'))).toMatchObject({
    cause: expect.stringContaining('no model "ol"'),
    need: { members: MEMBERS },
  });
  expect((await refusal(() => readModel(BOOSTER, {}, 'old'))).cause).toContain('no model "old"');
});

test('the member is not asked for on behalf of the pre-processing pipeline', async () => {
  const problem = await refusal(async () => loadModel({ path: PIPELINE, preprocess: await archive() }));
  expect(problem).toMatchObject({ need: undefined, remedy: expect.stringContaining('own folder') });
});

test('a model that is read without asking says that it has a rival', async () => {
  const path = temporaryFolder({
    ...Object.fromEntries((await unpackModel(PIPELINE)).entries),
    b: readFileSync(BOOSTER),
  });
  const warnings = async (member?: string) => warningsOf(await prepareJob({ format: 1, model: { path, member } }));
  expect(await warnings()).toEqual([expect.stringMatching(/several models.*was read: Spark/)]);
  expect(await warnings('b')).toEqual([]);
});
