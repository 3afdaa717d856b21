// Builds the desktop app: main, the preload and the engine with esbuild, and the window with Vite.
import react from '@vitejs/plugin-react';
import { join } from 'node:path';
import { build } from 'vite';
import { bundle } from './lib/bundle.mjs';
import { LICENCES_FILE } from './lib/licences.mjs';
import { ROOT } from './lib/paths.mjs';

await Promise.all([
  bundle(
    'dist/electron',
    {
      main: 'electron/main/main.ts',
      preload: 'electron/preload/main.ts',
      engine: 'electron/engine/main.ts',
      'score-worker': 'shared/job/threads/worker.ts',
    },
    { external: ['electron'] },
  ),
  build({
    configFile: false,
    root: join(ROOT, 'renderer'),
    logLevel: 'warn',
    plugins: [react()],
    build: {
      outDir: join(ROOT, 'dist/renderer'),
      emptyOutDir: true,
      target: 'chrome114',
      license: { fileName: LICENCES_FILE },
      // The content security policy allows no data: URL.
      assetsInlineLimit: 0,
      // The page is read from disk, so one large script costs no download.
      chunkSizeWarningLimit: 2_000,
    },
  }),
]);
