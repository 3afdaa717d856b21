import { _electron, type ElectronApplication, type Locator, type Page } from '@playwright/test';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { Dialogs } from './dialogs';

export interface LaunchOptions {
  userData: string;
  /** Files given at launch. */
  args?: string[];
  /** A packaged app, in place of the checkout. */
  executable?: string;
}

/** The real app in a real window. */
export class App {
  /** Uncaught exceptions and console errors of the page, which fail the test unless it takes them. */
  readonly errors: string[] = [];
  private readonly child: ChildProcess;

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
    readonly dialogs: Dialogs,
  ) {
    this.child = electron.process();
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  static async launch({ userData, args = [], executable }: LaunchOptions): Promise<App> {
    const electron = await _electron.launch({
      executablePath: executable ?? process.env.MODELPORT_E2E_EXECUTABLE,
      args: [...(executable ? [] : [ROOT]), `--user-data-dir=${userData}`, ...args],
      // Playwright would otherwise force the light theme on the page.
      colorScheme: null,
      timeout: 90_000,
    });
    const dialogs = await Dialogs.install(electron);
    const app = new App(electron, await electron.firstWindow(), dialogs);
    await app.page.locator('#root > *').first().waitFor();
    return app;
  }

  /** Clicks a menu item, as in `menu('File', 'Save Project')`. Playwright's keys do not reach menu shortcuts. */
  menu(...labels: string[]): Promise<void> {
    return this.electron.evaluate(({ Menu, BrowserWindow }, labels) => {
      let items = Menu.getApplicationMenu()?.items;
      let item;
      for (const label of labels) {
        item = items?.find((candidate) => candidate.label.replace('&', '') === label);
        items = item?.submenu?.items;
      }
      if (!item?.enabled) throw new Error(`The menu has no enabled item ${labels.join(' > ')}.`);
      const [window] = BrowserWindow.getAllWindows();
      item.click({}, window, window?.webContents);
    }, labels);
  }

  /** Presses Ctrl, or Command, and a key in the way that the menu hears. */
  shortcut(keyCode: string): Promise<void> {
    return this.electron.evaluate(({ BrowserWindow }, keyCode) => {
      const { webContents } = BrowserWindow.getAllWindows()[0]!;
      const modifier = process.platform === 'darwin' ? 'meta' : 'control';
      for (const type of ['keyDown', 'keyUp'] as const)
        webContents.sendInputEvent({ type, keyCode, modifiers: [modifier] });
    }, keyCode);
  }

  /** Sends a request as the page would. */
  request(name: string, payload: object): Promise<unknown> {
    return this.page.evaluate(
      async ([name, payload]) => (await window.modelport.request(name, new Map([['body', payload]]))).get('body'),
      [name, payload] as const,
    );
  }

  clipboard(): Promise<string> {
    return this.electron.evaluate(({ clipboard }) => clipboard.readText());
  }

  title(): Promise<string> {
    return this.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getTitle());
  }

  /** Drops real files on an element, or on the middle of the window. */
  async drop(files: string[], target: Locator = this.page.locator('body')): Promise<void> {
    const { x, y, width, height } = (await target.boundingBox())!;
    const session = await this.page.context().newCDPSession(this.page);
    const drag = { x: x + width / 2, y: y + height / 2, data: { items: [], files, dragOperationsMask: 1 } };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, ...drag });
    }
    await session.detach();
  }

  async resize(width: number, height: number): Promise<void> {
    await this.electron.evaluate(
      ({ BrowserWindow }, [width, height]) => BrowserWindow.getAllWindows()[0]!.setContentSize(width!, height!),
      [width, height],
    );
    await this.page.waitForFunction((width) => innerWidth === width, width);
  }

  async useTheme(theme: 'light' | 'dark'): Promise<void> {
    await this.menu('View', 'Theme', theme === 'dark' ? 'Dark' : 'Light');
    await this.page.waitForFunction((theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches, theme);
  }

  /** Writes NAME-dark.png and NAME-light.png, and leaves the window light. */
  async screenshots(name: string, folder = join(ROOT, 'test-results', 'screenshots')): Promise<void> {
    for (const theme of ['dark', 'light'] as const) {
      await this.useTheme(theme);
      await this.page.screenshot({ path: join(folder, `${name}-${theme}.png`), animations: 'disabled' });
    }
  }

  /** Closes the window as the analyst would, and waits for the app to end. */
  async close(): Promise<void> {
    const ended = once(this.child, 'exit');
    await this.requestClose();
    await ended;
  }

  requestClose(): Promise<void> {
    return this.electron.evaluate(({ BrowserWindow }) => {
      setTimeout(() => BrowserWindow.getAllWindows()[0]!.close());
    });
  }

  /** Ends the app with no chance to tidy up or to ask anything. */
  async kill(): Promise<void> {
    const { child } = this;
    if (child.exitCode !== null || child.signalCode !== null) return;
    const ended = once(child, 'exit');
    process.kill(await this.electron.evaluate(() => process.pid), 'SIGKILL');
    await ended;
  }
}
