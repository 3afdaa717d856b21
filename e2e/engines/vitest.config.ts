import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['e2e/engines/*.test.ts'],
    // One process and one file at a time, so that the engines and Spark never compete.
    fileParallelism: false,
    isolate: false,
    testTimeout: 900_000,
  },
});
