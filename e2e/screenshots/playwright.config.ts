import { defineConfig } from '@playwright/test';
import scripts from '../../playwright.config';

export default defineConfig({
  ...scripts,
  testDir: '.',
  testMatch: 'screenshots.ts',
  globalSetup: '../testing/global-setup.ts',
  outputDir: '../../test-results',
  timeout: 300_000,
});
