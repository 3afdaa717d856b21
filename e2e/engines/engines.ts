// JPMML-Evaluator and PMML4S, in one JVM.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Cells } from '../../shared/dataset/dataset';
import type { InputField } from '../../shared/plan/plan';
import { PACKAGES } from './venv';

export const ENGINES = ['JPMML', 'PMML4S'] as const;
export type EngineName = (typeof ENGINES)[number];
/** Text by field name, without the missing values. */
export type Row = Map<string, string>;

function classPath(): string {
  const folders = ['jpmml_evaluator', 'pypmml'].map((name) => join(PACKAGES, name));
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, String(file))))
    .filter((file) => file.endsWith('.jar'))
    .sort()
    .join(delimiter);
}

const messageOf = (word: string): string => decodeURIComponent(word.replace(/^!+/, '').replaceAll('+', ' '));

export class Engines {
  private readonly jvm = spawn('java', ['-Xss64m', '-XX:+UseSerialGC', '-cp', classPath(), 'e2e/engines/Driver.java'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  private readonly answers = createInterface(this.jvm.stdout)[Symbol.asyncIterator]();

  /** A row on which the engine throws has only a `problem`. */
  async score(engine: EngineName, pmml: string, rows: Row[]): Promise<Row[]> {
    const queries = rows.map((row) => new URLSearchParams([...row]).toString());
    this.jvm.stdin.write(`${[engine, encodeURIComponent(pmml), ...queries].join(' ')}\n`);
    const answer = await this.answers.next();
    if (answer.done) throw new Error('The JVM ended.');
    if (answer.value.startsWith('!!')) throw new Error(`${engine}: ${messageOf(answer.value)}`);
    return answer.value
      .split(' ')
      .map((word) => new Map(word.startsWith('!') ? [['problem', messageOf(word)]] : new URLSearchParams(word)));
  }

  async stop(): Promise<void> {
    this.jvm.stdin.end();
    if (this.jvm.exitCode === null) await once(this.jvm, 'exit');
  }
}

/** A cell as a caller would pass it: a number in its plain spelling, and any other text as it stands. */
function argumentOf({ type, markers }: InputField, cells: Cells, row: number): string | null {
  if (type === 'string') {
    const { codes, texts } = cells.coded();
    return texts[codes[row]!] ?? null;
  }
  const [number, text] = [cells.numbers()[row]!, cells.text(row)];
  if (type === 'boolean' && (number === 0 || number === 1)) return String(number === 1);
  if (!Number.isNaN(number)) return Object.is(number, -0) && type !== 'integer' ? '-0' : String(number);
  // A boolean field can list no markers, and PMML4S reads an integer field's as -2^63.
  return (type === 'boolean' || type === 'integer') && markers.includes(text ?? '') ? null : text;
}

export function argumentRows(fields: InputField[], cellsOf: (name: string) => Cells, length: number): Row[] {
  const columns = fields.map(({ name }) => cellsOf(name));
  return Array.from({ length }, (_, row) => {
    const entries = fields.map((field, at) => [field.name, argumentOf(field, columns[at]!, row)] as const);
    return new Map(entries.filter((entry): entry is [string, string] => entry[1] !== null));
  });
}
