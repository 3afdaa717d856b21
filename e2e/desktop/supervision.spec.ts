import { execFileSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { App } from '../testing/app';
import { churnScored, copyChurn } from '../testing/churn';
import { expect, test } from '../testing/test';
import { Wizard } from '../testing/wizard';

async function enginePid(app: App): Promise<number> {
  const outcome = await app.request('engine', { id: 0, name: 'ping', payload: {} });
  return (outcome as { value: { pid: number } }).value.pid;
}

/** Leaves the engine with work that it will never answer, as an endless loop would. */
async function jamEngine(app: App): Promise<number> {
  await expect(churnScored(app)).toBeVisible();
  const pid = await enginePid(app);
  process.kill(pid, 'SIGSTOP');
  await app.menu('File', 'Reload Files');
  await expect(app.page.getByRole('button', { name: 'Cancel' })).toBeVisible();
  return pid;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test.describe('a jammed engine', () => {
  test.skip(process.platform === 'win32', 'Windows has no signal that suspends a process.');

  test('is replaced on Cancel, and the work can be resumed', async ({ launch, folder }) => {
    const app = await launch({ args: [copyChurn(folder).project] });
    const pid = await jamEngine(app);
    await app.page.getByRole('button', { name: 'Cancel' }).click();
    await app.page.getByRole('button', { name: 'Resume' }).click();
    await expect(app.page.getByRole('status', { name: 'Progress' })).toBeEmpty();
    await expect(churnScored(app)).toBeVisible();
    expect(await enginePid(app)).not.toBe(pid);
    await expect.poll(() => isAlive(pid)).toBe(false);
  });

  test('that the system kills leaves the window, which says so and carries on', async ({ launch, folder }) => {
    const app = await launch({ args: [copyChurn(folder).project] });
    process.kill(await jamEngine(app), 'SIGKILL');
    const alert = app.page.getByRole('alert').filter({ hasText: 'out of memory' });
    await expect(alert.first()).toBeVisible();
    await app.screenshots('engine-lost');
    await app.page.getByRole('button', { name: 'Try again' }).first().click();
    await expect(alert).toHaveCount(0);
    await expect(app.page.getByRole('status', { name: 'Progress' })).toBeEmpty();
    await expect(churnScored(app)).toBeVisible();
  });
});

test('an engine that really runs out of memory leaves the window and its choices', async ({ launch, folder }) => {
  test.skip(process.platform !== 'linux', 'Only Linux can limit the memory of a running process.');
  const app = await launch({ args: [copyChurn(folder).project] });
  const wizard = new Wizard(app);
  await expect(churnScored(app)).toBeVisible();
  await wizard.goTo('Treatments');
  await wizard.open('plan');
  await wizard.choose('Treatment of invalid values', 'Reject the row');
  const rejected = wizard.button(/^Rows rejected/).locator('strong');
  await expect(rejected).toHaveText('24');
  const pid = await enginePid(app);
  const usedKilobytes = Number(/VmData:\s*(\d+)/.exec(await readFile(`/proc/${pid}/status`, 'utf8'))![1]);
  execFileSync('prlimit', [`--pid=${pid}`, `--data=${(usedKilobytes + 150_000) * 1024}`, '--core=0']);

  const greedy = join(folder, 'greedy.json');
  await writeFile(greedy, `{"learner":{"trees":[${'{},'.repeat(10_000_000)}{}]}}`);
  await app.dialogs.willOpen(greedy);
  await wizard.goTo('Load');
  await wizard.button('Choose another model file').click();
  await expect(app.page.getByRole('alert').filter({ hasText: 'out of memory' })).toBeVisible();
  await expect.poll(() => isAlive(pid)).toBe(false);

  await app.menu('Edit', 'Undo');
  await wizard.goTo('Treatments');
  await expect(rejected).toHaveText('24');
});

test('a page that crashes is reloaded with its unsaved choices', async ({ launch, folder }) => {
  const app = await launch({ args: [copyChurn(folder).project] });
  await app.page.getByRole('button', { name: 'Remove the dataset' }).click();
  await expect.poll(() => app.title()).toContain('(edited)');
  // Playwright cannot follow a page past a crash, so main reads it.
  const textAfterCrash = await app.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => webContents.once('did-finish-load', resolve));
    const read = () => webContents.executeJavaScript('document.body.innerText');
    while (!(await read()).includes('pipeline.zip')) await new Promise((resolve) => setTimeout(resolve, 100));
    return read();
  });
  expect(textAfterCrash).toMatch(/No dataset yet.*Unsaved changes/s);
  expect(await app.dialogs.shown()).toMatchObject([{ message: expect.stringContaining('The window stopped') }]);
});
