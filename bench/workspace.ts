// The peers' Python environment, and the data and models that they make. All of it is kept in the user's cache folder.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Defined by the bundler. */
declare const CACHE: string;

const FOLDER = join(CACHE, 'bench');
const [VENV, DATA, OUTPUT] = [join(FOLDER, 'venv'), join(FOLDER, 'data'), join(FOLDER, 'output')];
const PYTHON = join(VENV, 'bin', 'python');

export const peerFile = (name: string): string => resolve('bench', 'peers', name);
export const outputFile = (name: string): string => join(OUTPUT, name);
export const python = (script: string, ...words: string[]): string[] => [PYTHON, peerFile(script), ...words];
export const modelport = (...words: string[]): string[] => [process.execPath, 'dist/cli/modelport.cjs', ...words];

/** Runs a command to its end, and returns what it printed. */
export function execute([program, ...words]: string[]): string {
  const { status, error, stdout, stderr } = spawnSync(program!, words, { encoding: 'utf8', maxBuffer: 1 << 26 });
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} failed.\n${error?.message ?? stderr}`);
  return stdout.trim();
}

function newEnoughPython(): string {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ['python3', 'python3.13', 'python3.12'];
  const found = candidates.find(
    (name) => spawnSync(name, ['-c', 'import sys; sys.exit(sys.version_info < (3, 12))']).status === 0,
  );
  if (found) return found;
  console.error('The benchmark needs Python 3.12 or newer, for XGBoost. Put its path in the variable PYTHON.');
  process.exit(1);
}

/** Makes a folder afresh, unless it was made from these very files. */
function refresh(folder: string, sources: string[], fill?: () => void): void {
  const stamp = join(folder, 'made-from');
  const hash = createHash('sha256');
  for (const name of sources) hash.update(readFileSync(peerFile(name)));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  fill?.();
  writeFileSync(stamp, digest);
}

export function setUp(): void {
  refresh(VENV, ['requirements.txt'], () => {
    const base = newEnoughPython();
    console.log(`Installing the peers in ${VENV}…`);
    execute([base, '-m', 'venv', VENV]);
    execute([PYTHON, '-m', 'pip', 'install', '--requirement', peerFile('requirements.txt')]);
  });
  refresh(DATA, ['requirements.txt', 'tables.py', 'prepare.py', 'pipeline.py']);
  mkdirSync(OUTPUT, { recursive: true });
  process.on('exit', () => rmSync(OUTPUT, { recursive: true, force: true }));
}

export function peerVersions(): string {
  return readFileSync(peerFile('requirements.txt'), 'utf8')
    .match(/^(?:xgboost|pandas|pyspark).*/gm)!
    .join(', ')
    .replaceAll('==', ' ');
}

export function sitePackages(): string {
  return execute([PYTHON, '-c', 'import site; print(site.getsitepackages()[0])']);
}

/** The path of a dataset or a model, which is made the first time that it is needed. */
export function prepared(name: string, command = (path: string) => python('prepare.py', name, path)): string {
  const path = join(DATA, name);
  if (existsSync(path)) return path;
  const making = command(outputFile(name));
  console.log(`Making ${name}…`);
  execute(making);
  renameSync(outputFile(name), path);
  return path;
}
