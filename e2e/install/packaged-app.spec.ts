import { flipFuses, FuseV1Options as Fuse, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { findRuntime } from '../../scripts/lib/runtime.mjs';
import { churnScored } from '../testing/churn';
import { expect, test } from '../testing/test';
import { example, expectSameNumbers, readRows, Wizard } from '../testing/wizard';

const [OFF, ON] = ['0'.charCodeAt(0), '1'.charCodeAt(0)];

test.skip(process.platform !== 'linux', 'The tar.gz is built on Linux.');

test('the tar.gz, unpacked elsewhere, takes an example to a saved PMML', async ({ launch, folder }) => {
  test.slow();
  const release = join(folder, 'release');
  const env = { ...process.env, ELECTRON_BUILDER_COMPRESSION_LEVEL: '1' };
  execFileSync(process.execPath, ['scripts/package.mjs', '--out', release, 'tar.gz'], {
    cwd: ROOT,
    env,
    stdio: 'pipe',
  });
  const archive = readdirSync(release).find((name) => name.endsWith('.tar.gz'))!;
  expect(archive.includes('fallback')).toBe((await findRuntime()).isFallback);
  await extract({ file: join(release, archive), cwd: folder });
  const executable = join(folder, archive.replace('.tar.gz', ''), 'modelport-app');

  expect(await getCurrentFuseWire(executable)).toMatchObject({
    [Fuse.RunAsNode]: OFF,
    [Fuse.EnableNodeOptionsEnvironmentVariable]: OFF,
    [Fuse.EnableNodeCliInspectArguments]: OFF,
    [Fuse.EnableEmbeddedAsarIntegrityValidation]: ON,
    [Fuse.OnlyLoadAppFromAsar]: ON,
  });
  // Playwright attaches through the inspector, so this copy gets that one fuse back.
  await flipFuses(executable, { version: FuseVersion.V1, [Fuse.EnableNodeCliInspectArguments]: true });

  const app = await launch({ executable });
  expect(await app.electron.evaluate(({ app }) => app.getAppPath())).toMatch(/app\.asar$/);
  await app.page.getByRole('region', { name: 'Examples' }).getByRole('button', { name: /churn/i }).click();
  await expect(churnScored(app)).toBeVisible();
  const out = join(folder, 'churn.pmml');
  await app.dialogs.willSave(out);
  await app.menu('File', 'Save PMML…');
  await expect.poll(() => existsSync(out)).toBe(true);
  expect(readFileSync(out, 'utf8')).toMatch(/<PMML .*<TreeModel.*<\/PMML>/s);

  const project = join(folder, 'mine.modelport.json');
  await app.dialogs.willSave(project);
  await app.request('saveProject', { as: false });
  expect(JSON.parse(readFileSync(project, 'utf8')).model.path).toBe('user-data/examples/churn/pipeline.zip');

  await test.step('its worker threads start from inside the archive', async () => {
    const wizard = new Wizard(app);
    const csv = readFileSync(example('churn', 'data.csv'), 'utf8');
    const several = join(folder, 'several-chunks.csv');
    writeFileSync(several, csv + csv.slice(csv.indexOf('\n') + 1).repeat(4));
    await app.dialogs.willOpen(several);
    await wizard.goTo('Load');
    await wizard.button('Choose another dataset file').click();
    await wizard.goTo('Preview');
    const rows = await wizard.savePredictions(join(folder, 'predictions.csv'));
    expect(rows).toHaveLength(10_000);
    expectSameNumbers(rows.slice(0, 2000), await readRows(example('churn', 'expected.csv')));
  });
});
