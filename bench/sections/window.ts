// The real window, driven by Playwright: see ../window.
import { spawnSync } from 'node:child_process';
import type { WindowFiles } from '../window/files';
import { execute, prepared } from '../workspace';
import { censusPipeline } from './pipeline';

export async function window(): Promise<void> {
  const files: WindowFiles = {
    long: { model: censusPipeline(), data: prepared('census.csv') },
    wide: { model: prepared('wide.json'), data: prepared('wide.csv') },
  };
  execute([process.execPath, 'scripts/build-app.mjs']);
  const { status } = spawnSync(
    process.execPath,
    ['node_modules/@playwright/test/cli.js', 'test', '--config', 'bench/window', '--reporter', 'dot'],
    { stdio: 'inherit', env: { ...process.env, MODELPORT_BENCH_FILES: JSON.stringify(files) } },
  );
  if (status !== 0) process.exitCode = 1;
}
