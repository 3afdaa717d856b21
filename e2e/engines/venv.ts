import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

if (!process.env.ENGINES_VENV) throw new Error('Run these tests with `npm run test:engines`.');

export const BIN = join(process.env.ENGINES_VENV, 'bin');
export const PYTHON = join(BIN, 'python');
export const PACKAGES = execFileSync(PYTHON, ['-c', 'import sysconfig; print(sysconfig.get_path("purelib"))'])
  .toString()
  .trim();
