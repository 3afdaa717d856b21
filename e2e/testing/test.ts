import { test as base, expect } from '@playwright/test';
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App, type LaunchOptions } from './app';

interface Fixtures {
  /** An empty folder, removed afterwards. */
  folder: string;
  /** Starts the app. Launches within one test share their settings, as one analyst's would. */
  launch: (options?: Partial<LaunchOptions>) => Promise<App>;
  app: App;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  folder: async ({}, use) => {
    const folder = await realpath(await mkdtemp(join(tmpdir(), 'modelport-')));
    await use(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  launch: async ({ folder }, use, info) => {
    const apps: App[] = [];
    await use(async (options) => {
      const app = await App.launch({ userData: join(folder, 'user-data'), ...options });
      apps.push(app);
      return app;
    });
    if (info.status !== info.expectedStatus) {
      const screenshot = apps.at(-1)?.page.screenshot({ path: info.outputPath('failure.png'), timeout: 5_000 });
      await screenshot?.catch(() => undefined);
    }
    for (const app of apps) await app.kill();
    expect(apps.flatMap((app) => app.errors)).toEqual([]);
  },
  app: async ({ launch }, use) => use(await launch()),
});

export { expect };
