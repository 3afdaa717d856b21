// `npm run test:engines [-- VITEST_ARGUMENTS]`: scores Modelport's PMML with real engines, and runs its job on Spark.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled } from './lib/install.mjs';
import { CACHE, ROOT } from './lib/paths.mjs';
import { binOf, run } from './lib/run.mjs';

const VENV = join(CACHE, 'engines');
const REQUIREMENTS = join(ROOT, 'e2e/engines/requirements.txt');

/** @type {[what: string, program: string, args: string[], sign: RegExp][]} */
const NEEDS = [
  ['Python 3 with venv (Debian: python3-venv)', 'python3', ['-c', 'import ensurepip, venv; print("ok")'], /^ok/],
  ['a Java 17 JDK (Debian: openjdk-17-jdk-headless)', 'java', ['--list-modules'], /^jdk\.compiler@(1[7-9]|[2-9]\d)/m],
];

function checkNeeds() {
  const absent = NEEDS.filter(([, program, args, sign]) => !sign.test(String(spawnSync(program, args).stdout)));
  if (absent.length === 0) return;
  console.error(`test:engines needs ${absent.map(([what]) => what).join(' and ')} on the PATH.`);
  process.exit(1);
}

function ensureVenv() {
  const installed = join(VENV, 'requirements.txt');
  const python = join(VENV, 'bin/python');
  if ([installed, python].every(existsSync) && readFileSync(installed).equals(readFileSync(REQUIREMENTS))) return;
  console.log(`Installing the engines and Spark into ${VENV}`);
  run('python3', ['-m', 'venv', '--clear', VENV]);
  run(python, ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '--no-deps', '-r', REQUIREMENTS]);
  copyFileSync(REQUIREMENTS, installed);
}

checkNeeds();
ensureInstalled();
ensureVenv();
const vitest = [binOf('vitest', 'vitest'), 'run', '--config', 'e2e/engines/vitest.config.ts'];
run(process.execPath, [...vitest, ...process.argv.slice(2)], { env: { ...process.env, ENGINES_VENV: VENV } });
