import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { churnScored, copyChurn } from '../testing/churn';
import { expect, test } from '../testing/test';

test('remembers its size, its theme and the last folder', async ({ app, launch, folder }) => {
  const { model } = copyChurn(folder);
  await app.resize(1000, 640);
  await app.useTheme('dark');
  await app.dialogs.willOpen(model);
  await app.menu('File', 'Choose Model…');
  await expect.poll(() => app.title()).toContain('(edited)');
  await app.dialogs.willPress('Don’t Save');
  await app.close();

  const next = await launch();
  const look = () => [innerWidth, innerHeight, matchMedia('(prefers-color-scheme: dark)').matches];
  await expect.poll(() => next.page.evaluate(look)).toEqual([1000, 640, true]);
  expect(await next.title()).toBe('Untitled – Modelport');
  await next.menu('File', 'Choose Dataset…');
  await expect.poll(() => next.dialogs.shown()).toMatchObject([{ defaultPath: dirname(model) }]);
});

test('takes a dropped folder', async ({ app }) => {
  const fixture = join(ROOT, 'e2e/fixtures/models/libsvm/iris-bare-model');
  await app.drop([join(fixture, 'model'), join(fixture, 'data.libsvm')]);
  await expect(app.page.getByRole('navigation', { name: 'Steps' })).toContainText(/Preview\d+ rows/);
});

test('a second launch hands its files to the first', async ({ app, folder }) => {
  const { model } = copyChurn(folder);
  const args = [ROOT, '--no-sandbox', `--user-data-dir=${join(folder, 'user-data')}`, 'pipeline.zip', 'data.csv'];
  const second = spawn(process.env.MODELPORT_E2E_EXECUTABLE!, args, { cwd: dirname(model), stdio: 'ignore' });
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expect(churnScored(app)).toBeVisible();
});

test('the menu leads through the steps, and its shortcuts work', async ({ launch, folder }) => {
  const app = await launch({ args: [copyChurn(folder).project] });
  const heading = app.page.getByRole('heading', { level: 1 });
  await expect(churnScored(app)).toBeVisible();
  await app.menu('View', 'Treatments');
  await expect(heading).toHaveText('Treatments');
  await app.menu('View', 'Next Step');
  await expect(heading).toHaveText('Preview');
  await app.shortcut('2');
  await expect(heading).toHaveText('Columns');
  await app.shortcut('O');
  await expect.poll(() => app.dialogs.shown()).toMatchObject([{ title: 'Open a project' }]);
});

test('an export never replaces a file that the project reads', async ({ launch, folder }) => {
  const { project, model } = copyChurn(folder);
  const before = readFileSync(model);
  const app = await launch({ args: [project] });
  await expect(churnScored(app)).toBeVisible();
  await app.dialogs.willSave(model);
  await app.menu('File', 'Save PMML…');
  await expect.poll(async () => (await app.dialogs.shown()).at(-1)?.message).toBe('Nothing was saved.');
  expect(readFileSync(model).equals(before)).toBe(true);
});
