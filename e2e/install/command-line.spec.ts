import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { expect, test } from '../testing/test';

const SOURCES = ['package.json', 'package-lock.json', '.npmrc', '.gitignore', 'scripts', 'shared', 'electron'];

// `npm test` leaves the checkout's own paths in these.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_config_.*prefix$/i.test(name)));
const sh = (command: string, cwd: string) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();

function installAndConvert(source: string, folder: string): void {
  const prefix = join(folder, 'prefix');
  sh(`npm install --global --prefix "${prefix}" --prefer-offline --no-audit "${source}"`, folder);
  const installed = readdirSync(prefix, { recursive: true }).map(String);
  expect(installed.filter((path) => /node_modules.(?!modelport)/.test(path))).toEqual([]);

  cpSync(join(ROOT, 'examples/churn'), join(folder, 'churn'), { recursive: true });
  const program = join(prefix, process.platform === 'win32' ? '' : 'bin', 'modelport');
  sh(`"${program}" convert --model churn/pipeline.zip --data churn/data.csv --out churn.pmml`, folder);
  expect(readFileSync(join(folder, 'churn.pmml'), 'utf8')).toMatch(/<PMML .*<TreeModel.*<\/PMML>/s);
}

test('the command line installs from a tarball, with no other package', ({ folder }) => {
  sh(`npm pack --pack-destination "${folder}"`, ROOT);
  installAndConvert(join(folder, readdirSync(folder)[0]), folder);
});

test('the command line installs from a git URL, with no other package', ({ folder }) => {
  test.slow();
  const repository = join(folder, 'repository');
  mkdirSync(repository);
  for (const name of SOURCES) cpSync(join(ROOT, name), join(repository, name), { recursive: true });
  sh(
    'git init -q && git add -A && git -c user.name=test -c user.email=test commit -q --no-gpg-sign -m test',
    repository,
  );
  installAndConvert(`git+${pathToFileURL(repository)}`, folder);
});
