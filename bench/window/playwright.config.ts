import { defineConfig } from '@playwright/test';
import scripts from '../../playwright.config';

export default defineConfig({
  ...scripts,
  testDir: '.',
  testMatch: '*.bench.ts',
  globalSetup: '../../e2e/testing/global-setup.ts',
  outputDir: '../../test-results',
  timeout: 300_000,
});
