import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from '../testing/app';
import { example, expect, test, Wizard } from '../testing/wizard';

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const notices = ({ page }: App) => page.getByRole('region', { name: 'Project notices' });
const pane = ({ page }: App, name: 'Model' | 'Dataset') => page.getByRole('region', { name, exact: true });

/** The wine example, with choices about each of its files. */
function copyWine(folder: string): Record<'project' | 'model' | 'data', string> {
  const copy = join(folder, 'wine');
  cpSync(example('wine'), copy, { recursive: true });
  const project = join(copy, 'project.modelport.json');
  const choices = { data: { path: 'data.libsvm', absent: 'zero' }, fields: { hue: { range: [0, 9] } } };
  writeFileSync(project, JSON.stringify({ ...readJson(project), ...choices }));
  return { project, model: join(copy, 'pipeline.zip'), data: join(copy, 'data.libsvm') };
}

test('moved files that are dropped or chosen keep every choice', async ({ launch, folder }) => {
  const { project, model, data } = copyWine(folder);
  const first = await launch({ args: [project] });
  await expect.poll(() => first.title()).toBe('wine – Modelport');
  await first.request('saveProject', { as: false });
  await first.close();
  const before = readJson(project);
  renameSync(model, `${model}.moved`);
  renameSync(data, `${data}.moved`);

  const app = await launch({ args: [project] });
  const lost = notices(app).getByText('has been moved or deleted');
  await expect(lost).toHaveCount(2);
  await app.drop([`${data}.moved`, `${model}.moved`]);
  await expect(notices(app)).toBeHidden();
  await app.menu('Edit', 'Undo');
  await expect(lost).toHaveCount(2);

  await app.drop([`${data}.moved`]);
  await expect(lost).toHaveCount(1);
  await app.dialogs.willOpen(`${model}.moved`);
  await app.menu('File', 'Choose Model…');
  await expect(notices(app)).toBeHidden();
  await app.request('saveProject', { as: false });
  expect(readJson(project)).toEqual({
    ...before,
    model: { ...before.model, path: 'pipeline.zip.moved' },
    data: { ...before.data, path: 'data.libsvm.moved' },
  });
});

test('another file says what it reset, and which treatments no longer apply', async ({ wizard, app, folder }) => {
  const { project, data } = copyWine(folder);
  await app.drop([project]);
  await expect(wizard.chosen('Absent entries are')).toHaveText(/zero/i);
  const fewer = join(folder, 'fewer.libsvm');
  writeFileSync(fewer, readFileSync(data, 'utf8').replace(/.*\n/, ''));
  await app.drop([fewer]);
  await expect(notices(app)).toContainText('Choosing fewer.libsvm reset “Absent entries are”.');
  await wizard.button('Undo this step').click();
  await expect(notices(app)).toBeHidden();
  await expect(pane(app, 'Dataset')).toContainText('data.libsvm');

  await app.drop([example('house-prices', 'booster.ubj')]);
  await expect(notices(app)).toContainText('reset “Slot names” and “Class labels”.');
  const stray = app.page.getByText('The choices for "hue" have no effect');
  await expect(stray).toBeVisible();
  await app.screenshots('reset');
  await wizard.goTo('Treatments');
  await wizard.button('Forget these choices').click();
  await expect(stray).toBeHidden();
  await expect(wizard.button('Undo 2 steps')).toBeVisible();
  await wizard.button('Dismiss', notices(app)).click();
  await expect(notices(app)).toBeHidden();
});

test('a damaged archive displaces nothing', async ({ launch, folder }) => {
  const { project, model } = copyWine(folder);
  const cut = join(folder, 'cut.zip');
  writeFileSync(cut, readFileSync(model).subarray(0, 2000));
  const app = await launch({ args: [project] });
  await expect(pane(app, 'Dataset')).toContainText('178 rows');
  await app.drop([cut], pane(app, 'Dataset'));
  await expect(notices(app)).toContainText('cut.zip was not loaded. The zip archive is damaged');
  await expect(pane(app, 'Dataset')).toContainText('data.libsvm');
  expect(await app.title()).toBe('wine – Modelport');
  await app.screenshots('refused');
  await new Wizard(app).button('Dismiss').click();
  await expect(notices(app)).toBeHidden();
});
