import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import type { Draft } from '../../../shared/project/draft';
import { temporaryFolder } from '../../../shared/testing/temporary-folder';
import { Grants } from '../security/grants';
import { OpenProject } from './open-project';
import { recoveryFile } from './recovery';

const PROJECT = { format: 1, model: { path: 'model.json' }, data: { path: 'data/rows.csv' } };
const FILES = { 'work/a.modelport.json': JSON.stringify(PROJECT), 'work/model.json': 'm', 'work/data/rows.csv': 'r' };

function launch(folder = temporaryFolder(FILES)) {
  const dialogs = { open: vi.fn(), save: vi.fn(), ask: vi.fn(), complain: vi.fn() };
  const around = { dialogs, grants: new Grants(), onOpened: vi.fn(), onState: vi.fn(), onFile: vi.fn() };
  const project = new OpenProject({
    ...around,
    finishTyping: vi.fn(),
    recovery: recoveryFile(join(folder, 'recovery.json')),
  });
  const draft = (): Draft => around.onOpened.mock.lastCall![0].draft;
  return {
    ...around,
    folder,
    project,
    draft,
    file: join(folder, 'work/a.modelport.json'),
    state: () => around.onState.mock.lastCall![0],
    edit: () => project.update({ ...draft(), fields: JSON.parse('{"__proto__": {"type": "string"}}') }),
  };
}

async function opened() {
  const app = launch();
  await app.project.open(app.file);
  return app;
}

test('is edited exactly while it differs from what was saved', async () => {
  const { project, state, edit, draft } = await opened();
  edit();
  expect(state()).toMatchObject({ name: 'a', dirty: true });
  const { model, ...rest } = draft();
  project.update({ ...rest, pmml: undefined, model });
  expect(state().dirty).toBe(false);
});

test('takes no draft that names a file which the analyst did not choose', async () => {
  const { project, folder } = await opened();
  expect(() => project.update({ format: 1, data: { path: join(folder, 'other') } })).toThrow(/not chosen/);
});

test.each([
  ['Save', true, true],
  ['Don’t Save', true, false],
  ['Cancel', false, false],
])('closing with unsaved work and answering %s', async (answer, closes, saves) => {
  const { project, dialogs, edit, file, folder } = await opened();
  edit();
  dialogs.ask.mockResolvedValue(answer);
  expect(await project.close()).toBe(closes);
  expect(readFileSync(file, 'utf8').includes('__proto__')).toBe(saves);
  const next = launch(folder);
  await next.project.resume();
  expect(next.onOpened.mock.lastCall![0].recovered).toBe(!closes);
  expect(Object.keys(next.draft().fields ?? {})).toEqual(closes ? [] : ['__proto__']);
});

test('text that was being typed outlives the app, also where nothing else had changed', async () => {
  const { project, folder } = await opened();
  const typing = [{ label: 'Boosting rounds', text: '1' }];
  for (const latest of [typing, []]) {
    project.noteTyping(latest);
    const next = launch(folder);
    await next.project.resume();
    expect(next.onOpened.mock.lastCall![0]).toMatchObject({ typing: latest, recovered: latest.length > 0 });
  }
});

test('choices without a model cannot be saved, but are asked about and recovered', async () => {
  const { project, dialogs, draft, folder } = await opened();
  const { data } = draft();
  project.update({ format: 1, data: { ...data, skip: 2 } });
  expect(await project.save()).toBe(false);
  expect(dialogs.complain).toHaveBeenCalledOnce();
  dialogs.ask.mockResolvedValue('Cancel');
  expect(await project.close()).toBe(false);
  const next = launch(folder);
  await next.project.resume();
  expect(next.draft().data).toEqual({ ...data, skip: 2 });
});

test('stays open when the save before closing fails', async () => {
  const { project, dialogs, edit, folder, state } = await opened();
  edit();
  rmSync(join(folder, 'work'), { recursive: true });
  dialogs.ask.mockResolvedValue('Save');
  expect(await project.close()).toBe(false);
  expect(dialogs.complain).toHaveBeenCalledWith('a.modelport.json could not be saved.', expect.any(String));
  expect(state().dirty).toBe(true);
});

test('a file that is overwritten while in use is reported on saving and on reopening, until it is read anew', async () => {
  const { project, draft, file, state } = await opened();
  const { path } = draft().model!;
  writeFileSync(path, 'retrained');
  await project.save();
  expect(state().notices).toEqual([{ path, state: 'changed' }]);
  await project.open(file);
  expect(state().notices).toEqual([{ path, state: 'changed' }]);
  writeFileSync(path, 'retrained again');
  project.noteReading([path]);
  await project.save();
  expect(state().notices).toEqual([]);
});

test('reopening the project and answering Save opens what was just saved', async () => {
  const { project, dialogs, edit, file, draft } = await opened();
  edit();
  dialogs.ask.mockResolvedValue('Save');
  await project.open(file);
  expect(Object.keys(draft().fields!)).toEqual(['__proto__']);
});

test('an example is saved under a new name, and never over a file that it reads', async () => {
  const { project, dialogs, file, folder, onFile } = launch();
  await project.open(file, { copyNamed: 'Example' });
  dialogs.save.mockResolvedValue(join(folder, 'work/model.json'));
  expect(await project.save()).toBe(false);
  expect(dialogs.save).toHaveBeenCalledWith(expect.objectContaining({ name: 'Example.modelport.json' }));
  expect(readFileSync(join(folder, 'work/model.json'), 'utf8')).toBe('m');
  expect(onFile).not.toHaveBeenCalled();
});

test('says which file changed since the save, until it is saved again', async () => {
  const { project, file, folder, state } = await opened();
  const rows = join(folder, 'work/data/rows.csv');
  await project.save();
  writeFileSync(rows, 's');
  await project.open(file);
  expect(state().notices).toEqual([{ path: rows, state: 'changed' }]);
  await project.save();
  expect(state().notices).toEqual([]);
});

test.each([
  ['r', ['moved/model.json', 'moved/data/rows.csv']],
  ['another file of that name', ['moved/model.json']],
])('finding one lost file finds another only if it is the same: %s', async (rows, found) => {
  const { project, dialogs, file, folder, state, grants } = await opened();
  await project.save();
  mkdirSync(join(folder, 'moved'));
  for (const name of ['model.json', 'data']) renameSync(join(folder, 'work', name), join(folder, 'moved', name));
  writeFileSync(join(folder, 'moved/data/rows.csv'), rows);
  await project.open(file);
  expect(state().notices).toMatchObject([{ state: 'missing' }, { state: 'missing' }]);
  dialogs.open.mockResolvedValue(join(folder, 'moved/model.json'));
  const moves = await project.locate(join(folder, 'work/model.json'), 'file');
  expect(moves.map(({ to }) => to)).toEqual(found.map((path) => join(folder, path)));
  for (const { to } of moves) grants.check({ path: to });
});

test.each([
  ['saved', 'r', true],
  ['saved', 's', false],
  ['never saved', 'r', true],
  ['never saved', 's', false],
])('knows a moved file of a project that was %s by its content: %s', async (history, rows, same) => {
  const first = await opened();
  const { folder, file } = first;
  const [from, to] = [join(folder, 'work/data/rows.csv'), join(folder, 'renamed.csv')];
  if (history === 'saved') await first.project.save();
  else await first.project.recognise(from, 'data');
  rmSync(from);
  writeFileSync(to, rows);
  const { project, grants } = history === 'saved' ? launch(folder) : first;
  if (history === 'saved') await project.open(file);
  await expect(project.recognise(to)).rejects.toThrow(/not chosen/);
  grants.allowReading(to);
  const expected = same ? { purpose: 'data', moves: [{ from, to }] } : null;
  expect(await project.recognise(to)).toEqual(expected);
  expect(await project.recognise(to, 'data')).toEqual(expected);
  expect(await project.recognise(to, 'model')).toBeNull();
});

test('knows a copy of a file that is still there, and a lost file that is back', async () => {
  const { project, folder, grants, state } = await opened();
  const [from, to] = [join(folder, 'work/model.json'), join(folder, 'copy')];
  writeFileSync(to, 'm');
  grants.allowReading(to);
  expect(await project.recognise(to, 'model')).toEqual({ purpose: 'model', moves: [{ from, to }] });
  rmSync(from);
  await project.checkFiles();
  renameSync(to, from);
  await project.recognise(from, 'model');
  expect(state().notices).toEqual([]);
});

const THEIRS = JSON.stringify({ ...PROJECT, pmml: { name: 'theirs' } });

test.each([
  ['Overwrite', THEIRS, true, false],
  ['Save As…', THEIRS, true, true],
  ['Cancel', THEIRS, false, true],
  ['Cancel', '{"format": 2}', false, true],
  ['Cancel', '{"half', false, true],
])('answering %s when the file has become %s, also after a recovery', async (answer, theirs, saves, keeps) => {
  for (const recovers of [false, true]) {
    const first = await opened();
    const { file, folder } = first;
    first.edit();
    writeFileSync(file, theirs);
    const { project, dialogs } = recovers ? launch(folder) : first;
    if (recovers) await project.resume();
    dialogs.ask.mockResolvedValueOnce('Save').mockResolvedValueOnce(answer);
    dialogs.save.mockResolvedValue(join(folder, 'mine.modelport.json'));
    expect(await project.close()).toBe(saves);
    expect(readFileSync(file, 'utf8') === theirs).toBe(keeps);
  }
});

test('asks nothing about its own saves, a new layout or a deleted file', async () => {
  const { project, dialogs, edit, file } = await opened();
  writeFileSync(file, JSON.stringify(PROJECT, null, 4));
  edit();
  expect([await project.save(), await project.save()]).toEqual([true, true]);
  rmSync(file);
  expect(await project.save()).toBe(true);
  expect(dialogs.ask).not.toHaveBeenCalled();
});
