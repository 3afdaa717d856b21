import { appendFileSync, cpSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../../scripts/lib/paths.mjs';
import type { App } from '../testing/app';
import { churnScored, copyChurn } from '../testing/churn';
import { expect, test } from '../testing/test';

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const status = ({ page }: App) => page.getByRole('region', { name: 'Project', exact: true });
const notices = ({ page }: App) => page.getByRole('region', { name: 'Project notices' });

async function removeDataset(app: App): Promise<void> {
  await app.page.getByRole('button', { name: 'Remove the dataset' }).click();
  await expect(status(app)).toContainText('Unsaved changes');
}

async function save(app: App): Promise<void> {
  await app.request('saveProject', { as: false });
  await expect(status(app)).toContainText('Saved');
}

test('saves a project, and offers it at the next launch', async ({ app, launch, folder }) => {
  const { model, data } = copyChurn(folder);
  await app.drop([data, model]);
  await expect(churnScored(app)).toBeVisible();
  await expect(status(app)).toContainText('Not saved yet');

  await app.dialogs.willSave(join(folder, 'mine'));
  await app.menu('File', 'Save Project');
  await expect(status(app)).toHaveText('mineSaved');
  expect(await app.title()).toBe('mine – Modelport');
  const saved = join(folder, 'mine.modelport.json');
  expect(readJson(saved)).toMatchObject({ model: { path: 'churn/pipeline.zip' }, data: { path: 'churn/data.csv' } });
  await app.close();

  const next = await launch();
  await next.page.getByRole('region', { name: 'Recent projects' }).getByRole('button', { name: /^mine/ }).click();
  await expect(churnScored(next)).toBeVisible();
  await next.menu('File', 'New Project');
  await expect(churnScored(next)).toBeHidden();
  await next.menu('File', 'Open Recent', saved);
  await expect(churnScored(next)).toBeVisible();
});

test('Ctrl+S saves a value that is still being typed, and Save As leaves the first file', async ({
  launch,
  folder,
}) => {
  const { project } = copyChurn(folder);
  const app = await launch({ args: [project] });
  const rounds = app.page.getByRole('textbox', { name: 'Boosting rounds' });
  await rounds.fill('7');
  await app.shortcut('S');
  await expect.poll(() => readJson(project).model.rounds).toBe(7);

  const other = join(folder, 'other.modelport.json');
  await rounds.fill('9');
  await app.dialogs.willSave(other);
  await app.menu('File', 'Save Project As…');
  await expect(status(app)).toHaveText('otherSaved');
  expect([project, other].map((path) => readJson(path).model.rounds)).toEqual([7, 9]);
});

test('asks before closing unsaved work, and not once it is undone', async ({ launch, folder }) => {
  const { project } = copyChurn(folder);
  const app = await launch({ args: [project] });
  await removeDataset(app);
  expect(await app.title()).toBe('churn (edited) – Modelport');

  await app.dialogs.willPress('Cancel');
  await app.requestClose();
  await expect.poll(() => app.dialogs.shown()).toMatchObject([{ message: 'Save the changes to “churn”?' }]);
  await app.menu('Edit', 'Undo');
  await expect(status(app)).toHaveText('churnSaved');
  await app.menu('Edit', 'Redo');
  await expect(status(app)).toContainText('Unsaved changes');

  await app.dialogs.willPress('Save');
  await app.close();
  expect(readJson(project).data).toBeUndefined();
});

test('asks before saving over changes that were made outside the window', async ({ launch, folder }) => {
  const { project } = copyChurn(folder);
  const app = await launch({ args: [project] });
  await removeDataset(app);
  writeFileSync(project, JSON.stringify({ ...readJson(project), pmml: { name: 'theirs' } }));
  await app.menu('File', 'Save Project');
  await expect.poll(() => app.dialogs.shown()).toMatchObject([{ message: expect.stringContaining('has changed') }]);
  await expect(status(app)).toContainText('Unsaved changes');

  const mine = join(folder, 'mine.modelport.json');
  await app.dialogs.willPress('Save');
  await app.dialogs.willPress('Save As…');
  await app.dialogs.willSave(mine);
  await app.close();
  expect(readJson(project).pmml).toEqual({ name: 'theirs' });
  expect(readJson(mine).data).toBeUndefined();
});

test('closing asks about a value that is still being typed, and saves it', async ({ launch, folder }) => {
  const { project } = copyChurn(folder);
  const app = await launch({ args: [project] });
  const rounds = app.page.getByRole('textbox', { name: 'Boosting rounds' });
  await rounds.fill('seven');
  await app.requestClose();
  await expect.poll(() => app.dialogs.shown()).toMatchObject([{ message: expect.stringContaining('not applied') }]);
  await rounds.fill('7');
  await app.dialogs.willPress('Save');
  await app.close();
  expect(readJson(project).model.rounds).toBe(7);
});

test('closing asks about text in a dialog that was not applied', async ({ launch, folder }) => {
  const app = await launch({ args: [copyChurn(folder).project] });
  await app.page.getByRole('button', { name: 'Next: Columns' }).click();
  await app.page.getByRole('button', { name: 'Class labels…' }).click();
  const labels = app.page.getByRole('dialog').getByRole('textbox');
  await labels.fill('stays\nleaves');
  await app.dialogs.willPress('Cancel');
  await app.requestClose();
  await expect.poll(() => app.dialogs.shown()).toMatchObject([{ message: expect.stringContaining('not applied') }]);
  await expect(labels).toHaveValue('stays\nleaves');
  await app.dialogs.willPress('Discard');
  await app.close();
});

test('recovers unsaved work after the app is killed', async ({ launch, folder }) => {
  const { project } = copyChurn(folder);
  const app = await launch({ args: [project] });
  await removeDataset(app);
  await app.page.getByRole('textbox', { name: 'Boosting rounds' }).fill('4');
  await expect.poll(() => readJson(join(folder, 'user-data', 'recovery.json')).typing).toHaveLength(1);
  await app.kill();
  expect(readJson(project).data).toBeDefined();

  const next = await launch();
  await expect(notices(next)).toContainText('recovered');
  await expect(notices(next)).toContainText('Typed in “Boosting rounds” and not applied: 4');
  await expect(next.page.getByText('No dataset yet')).toBeVisible();
  await next.screenshots('recovered');
  await save(next);
  await notices(next).getByRole('button', { name: 'Dismiss' }).click();
  await expect(notices(next)).toBeHidden();
  expect(readJson(project).data).toBeUndefined();
  expect(readJson(project).model.rounds).toBeUndefined();
});

test('a huge dataset at launch can be cancelled, and read in part', async ({ launch, folder }) => {
  const { project, data } = copyChurn(folder);
  const csv = readFileSync(data, 'utf8');
  // Twenty million rows, in gzip members that are quick to write.
  const member = gzipSync(`${csv.split('\n')[1]}\n`.repeat(100_000));
  writeFileSync(data, Buffer.concat([gzipSync(csv), ...Array<Buffer>(200).fill(member)]));
  const { page } = await launch({ args: [project] });
  await expect(page.getByRole('grid', { name: 'First rows' })).toContainText('C10001');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('button', { name: 'Resume' })).toBeVisible();
  await page.getByRole('textbox', { name: 'Row limit' }).fill('3000');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('navigation', { name: 'Steps' })).toContainText('First 3,000 rows');
});

test('says that files moved or changed, and finds them', async ({ launch, folder }) => {
  const { project, model, data } = copyChurn(folder);
  const app = await launch({ args: [project] });
  await expect(churnScored(app)).toBeVisible();
  await save(app);
  await app.close();
  const moved = join(folder, 'moved');
  mkdirSync(moved);
  renameSync(model, join(moved, 'pipeline.zip'));
  renameSync(data, join(moved, 'data.csv'));

  const next = await launch({ args: [project] });
  await expect(notices(next).getByText('has been moved or deleted')).toHaveCount(2);
  await next.screenshots('moved');
  await next.dialogs.willOpen(join(moved, 'pipeline.zip'));
  await notices(next).getByRole('button', { name: 'Find file…' }).first().click();
  await expect(churnScored(next)).toBeVisible();
  await expect(notices(next)).toBeHidden();
  await save(next);
  expect(readJson(project)).toMatchObject({ model: { path: '../moved/pipeline.zip', target: 'churn' } });

  appendFileSync(join(moved, 'data.csv'), readFileSync(join(moved, 'data.csv'), 'utf8').split('\n')[1]);
  await next.menu('File', 'Reload Files');
  await expect(notices(next)).toContainText('data.csv has changed');
  await expect(next.page.getByRole('navigation', { name: 'Steps' })).toContainText('2,001 rows');
  await next.screenshots('changed');
});

test('refuses a project of a newer format, and keeps it and the open one as they are', async ({ launch, folder }) => {
  const newer = join(folder, 'newer.modelport.json');
  const text = '{"format": 2, "models": []}';
  writeFileSync(newer, text);
  const app = await launch({ args: [copyChurn(folder).project] });
  await app.dialogs.willOpen(newer);
  await app.menu('File', 'Open Project…');
  await expect.poll(async () => (await app.dialogs.shown()).at(-1)?.detail).toMatch(/format 2.*newer Modelport/);
  await expect(churnScored(app)).toBeVisible();
  await save(app);
  expect(readFileSync(newer, 'utf8')).toBe(text);
});

test('opens a project of format 1, and saves every choice in it back', async ({ app, folder }) => {
  const copy = join(folder, 'copy');
  cpSync(join(ROOT, 'e2e/fixtures/projects/format-1'), copy, { recursive: true });
  const project = join(copy, 'deliveries.modelport.json');
  const before = readJson(project);
  await app.drop([project]);
  await expect(app.page.getByRole('navigation', { name: 'Steps' })).toContainText('30 rows');
  await expect(notices(app)).toBeHidden();
  writeFileSync(project, '');
  await app.dialogs.willPress('Overwrite');
  await save(app);
  expect(readJson(project)).toEqual(before);
});

test('a column named __proto__ keeps its choices through the window and back', async ({ launch, folder }) => {
  const { project } = copyChurn(folder);
  writeFileSync(project, readFileSync(project, 'utf8').replace('{', '{"fields": {"__proto__": {"type": "string"}},'));
  const app = await launch({ args: [project] });
  await removeDataset(app);
  await save(app);
  expect(Object.entries(readJson(project).fields)).toEqual([['__proto__', { type: 'string' }]]);
});
