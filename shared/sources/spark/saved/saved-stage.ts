import * as z from 'zod';
import { InputError, quote } from '../../../problem';
import { entryOf } from '../../../project/dictionary';
import { double } from './linalg';
import type { Metadata } from './metadata';

/** What a stage's folder holds. Paths are relative to it. */
export interface StageContents {
  metadata: Metadata;
  files: ReadonlyMap<string, Uint8Array>;
  /** The rows of each folder of Parquet files, or why they could not be read. */
  tables: ReadonlyMap<string, unknown[] | InputError>;
  children: ReadonlyMap<string, SavedStage>;
}

/** One saved stage. Every accessor checks what it returns, and names the stage if that is not as Spark writes it. */
export class SavedStage {
  readonly className: string;
  /** The class without its package. */
  readonly name: string;
  readonly uid: string;
  /** Spark's major and minor version: "3.5". */
  readonly version: string;

  constructor(readonly contents: StageContents) {
    const { metadata } = contents;
    this.className = metadata.class;
    this.name = metadata.class.slice(metadata.class.lastIndexOf('.') + 1);
    this.uid = metadata.uid;
    this.version = metadata.sparkVersion.match(/^\d+\.\d+/)![0];
  }

  /** For messages. */
  get place(): string {
    return `stage ${this.name} (${this.uid})`;
  }

  /** Every parameter, with defaults filled in. */
  get parameters(): Record<string, unknown> {
    const { defaultParamMap, paramMap } = this.contents.metadata;
    return { ...defaultParamMap, ...paramMap };
  }

  /** Whether this version of Spark, or a later one, saved the stage. */
  since(major: number, minor = 0): boolean {
    const [ownMajor, ownMinor] = this.version.split('.').map(Number) as [number, number];
    return ownMajor > major || (ownMajor === major && ownMinor >= minor);
  }

  /** Whether a parameter was given a value, as opposed to having a default. */
  isSet(name: string): boolean {
    return (entryOf(this.contents.metadata.paramMap, name) ?? null) !== null;
  }

  /** A parameter, or undefined if it has no value. */
  optional<T>(name: string, schema: z.ZodType<T>): T | undefined {
    const value = entryOf(this.parameters, name) ?? null;
    return value === null ? undefined : this.check(value, schema, `The parameter ${quote(name)}`);
  }

  param<T>(name: string, schema: z.ZodType<T>, fallback?: T): T {
    return this.optional(name, schema) ?? fallback ?? this.damaged(`The parameter ${quote(name)} is not set.`);
  }

  text(name: string, fallback?: string): string {
    return this.param(name, z.string(), fallback);
  }

  texts(name: string, fallback?: string[]): string[] {
    return this.param(name, z.array(z.string()), fallback);
  }

  number(name: string, fallback?: number): number {
    return this.param(name, double, fallback);
  }

  flag(name: string, fallback?: boolean): boolean {
    return this.param(name, z.boolean(), fallback);
  }

  /** One of a few words. The first is the default. */
  choice<const Word extends string>(name: string, words: readonly [Word, ...Word[]]): Word {
    return this.param(name, z.literal(words), words[0]);
  }

  get outputColumn(): string {
    return this.text('outputCol', `${this.uid}__output`);
  }

  /** The columns of a stage that takes either `inputCol` or `inputCols`. */
  columnPairs(): { input: string; output: string }[] {
    if (!this.isSet('inputCols')) return [{ input: this.text('inputCol'), output: this.outputColumn }];
    const inputs = this.texts('inputCols');
    const outputs = this.perColumn(this.texts('outputCols'), 'output columns');
    return inputs.map((input, index) => ({ input, output: outputs[index]! }));
  }

  /** Checks that there is one value for each input column. */
  perColumn<T>(values: T[], what: string): T[] {
    const columns = this.isSet('inputCols') ? this.texts('inputCols').length : 1;
    if (values.length !== columns) this.damaged(`It has ${columns} input columns and ${values.length} ${what}.`);
    return values;
  }

  /** An entry at the top of the metadata, such as `numFeatures`. */
  extra<T>(name: string, schema: z.ZodType<T>): T {
    return this.check(entryOf(this.contents.metadata, name), schema, `The metadata's ${quote(name)}`);
  }

  /** The rows of a table, in no particular order. */
  rows<T>(schema: z.ZodType<T>, folder = 'data'): T[] {
    const table = this.contents.tables.get(folder) ?? this.damaged(`Its ${folder} folder is absent or empty.`);
    if (table instanceof InputError) this.damaged(`Its ${folder} folder cannot be read. ${table.problem.cause}`);
    return table.map((row) => this.check(row, schema, `Its ${folder} folder`));
  }

  /** The one row of the stage's data. */
  row<T>(schema: z.ZodType<T>): T {
    const rows = this.rows(schema);
    return rows.length === 1 ? rows[0]! : this.damaged(`Its data folder has ${rows.length} rows in place of one.`);
  }

  child(folder: string): SavedStage {
    return this.contents.children.get(folder) ?? this.damaged(`Its folder ${quote(folder)} is absent.`);
  }

  damaged(cause: string): never {
    return this.refuse(cause, 'Copy the whole saved model again, or save it again from Spark.');
  }

  refuse(cause: string, remedy: string): never {
    throw new InputError({ place: this.place, cause, remedy });
  }

  private check<T>(value: unknown, schema: z.ZodType<T>, what: string): T {
    const parsed = schema.safeParse(value);
    if (parsed.success) return parsed.data;
    const [{ path, message }] = parsed.error.issues as [z.core.$ZodIssue];
    const at = path.length ? `${path.map(String).join('.')}: ` : '';
    return this.damaged(`${what} is not as Spark writes it (${at}${message}).`);
  }
}
