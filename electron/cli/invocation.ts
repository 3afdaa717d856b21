// Turns the words of a command line into a project and the flags that are not part of one.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type * as z from 'zod';
import { readProjectFile } from '../../shared/job/project-file';
import { quoteAll } from '../../shared/problem';
import { withEntry } from '../../shared/project/dictionary';
import { mapPaths, PROJECT_FORMAT, projectSchema } from '../../shared/project/project';
import type { Project } from '../../shared/project/project';
import { appliesTo, FLAG_GROUPS } from './flags';
import type { CommandName, Flag } from './flags';

/** The command line itself is wrong, as opposed to the files that it names. */
export class UsageError extends Error {}

export type FlagValues = Record<string, string | boolean | (string | boolean)[] | undefined>;

export interface Invocation {
  project: Project;
  flags: FlagValues;
  /** Empty for a command that writes no file. */
  out: string;
  /** Of flags that another one overrides. */
  warnings: string[];
}

const NEGATIVE_NUMBER = /^-[\d.]/;

interface Words {
  values: FlagValues;
  positionals: string[];
  tokens: { kind: string; name?: string }[];
}

function parseWords(words: string[], flags: Flag[]): Words {
  // parseArgs takes the -1 of `--missing -1` for a flag.
  const args = words.flatMap((word, index) => {
    const isValue = (at: number): boolean =>
      NEGATIVE_NUMBER.test(words[at] ?? '') && /^--[^=]+$/.test(words[at - 1] ?? '');
    return isValue(index) ? [] : isValue(index + 1) ? `${word}=${words[index + 1]}` : word;
  });
  const options = Object.fromEntries(
    flags.map(({ name, value, repeats = false }) => [
      name,
      { type: value ? 'string' : 'boolean', multiple: repeats } as const,
    ]),
  );
  try {
    return parseArgs({ args, options, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, '').replace(/\.?$/, '.'));
  }
}

/** Of one flag given twice the last counts, and of two flags for one entry the later in the help. */
function overriddenFlags(flags: Flag[], { values, tokens }: Words): string[] {
  const given = flags.filter(({ name }) => values[name] !== undefined);
  const entryOf = ({ name, sets }: Flag): string => sets?.slice(0, 2).join('.') ?? name;
  return given.flatMap((flag, at) => {
    const rival = given.slice(at + 1).find((later) => entryOf(later) === entryOf(flag));
    if (rival) return `--${flag.name} has no effect, because --${rival.name} is given too.`;
    const isRepeated = flag.value && !flag.repeats && tokens.filter(({ name }) => name === flag.name).length > 1;
    return isRepeated ? `--${flag.name} is given more than once, and only the last one counts.` : [];
  });
}

function withOutputChoices(project: Project, values: FlagValues): Project {
  const renamed = ((values['rename-output'] ?? []) as string[]).map((pair): [string, string] => {
    // A usual name can hold "=" only inside its brackets: probability(<=50K).
    const [, usual, name] = /^(\w+(?:\(.*\))?)=(.+)$/s.exec(pair) ?? [];
    if (!usual || !name) throw new UsageError(`--rename-output takes OLD=NEW, not "${pair}".`);
    return [usual, name];
  });
  const dropped = ((values['drop-output'] ?? []) as string[]).map((usual): [string, null] => [usual, null]);
  let outputs = project.pmml?.outputs;
  for (const [usual, name] of [...renamed, ...dropped]) outputs = withEntry(outputs, usual, name);
  return outputs ? { ...project, pmml: { ...project.pmml, outputs } } : project;
}

/** What the flag's own help does not already say. */
function advice(issue: z.core.$ZodIssue): string {
  if (issue.code === 'too_small' && issue.origin === 'number') return ` The least is ${issue.minimum}.`;
  if (issue.code === 'invalid_value') return ` Choose from ${quoteAll(issue.values.map(String), issue.values.length)}.`;
  if (issue.code === 'invalid_type') return ` Give ${issue.expected === 'int' ? 'a whole' : 'a finite'} number.`;
  return issue.code === 'custom' ? ` ${issue.message}.` : '';
}

function withFlags(saved: Project | undefined, flags: Flag[], values: FlagValues): Project {
  const sections: Record<string, Record<string, unknown>> = {
    model: { ...saved?.model },
    data: { ...saved?.data },
    pmml: { ...saved?.pmml },
  };
  const given = flags.filter(({ name, sets }) => sets && values[name] !== undefined);
  for (const { name, sets } of given) {
    const [section, key, parse] = sets!;
    sections[section]![key] = parse ? parse(String(values[name])) : values[name];
  }
  const parsed = projectSchema.safeParse({ ...saved, format: PROJECT_FORMAT, ...sections });
  if (parsed.success) return mapPaths(withOutputChoices(parsed.data, values), (path) => resolve(path));
  const issue = parsed.error.issues[0]!;
  const { path } = issue;
  const flag = given.find(({ sets }) => sets![0] === path[0] && sets![1] === path[1]);
  throw new UsageError(
    `--${flag?.name} takes ${flag?.value}, not "${String(values[flag?.name ?? ''])}".${advice(issue)}`,
  );
}

export async function parseInvocation(command: CommandName, words: string[]): Promise<Invocation> {
  const flags = FLAG_GROUPS.flatMap(([, group]) => group).filter(appliesTo(command));
  const parsed = parseWords(words, flags);
  const { values, positionals } = parsed;
  const [file, extra] = positionals;
  if (extra !== undefined) throw new UsageError(`Give one project at most; "${extra}" is one too many.`);
  if (file === undefined && values.model === undefined)
    throw new UsageError('Give a project, or a model with --model.');
  if (flags.some(({ name }) => name === 'out') && !values.out) throw new UsageError('Say where to write with --out.');
  const project = withFlags(file === undefined ? undefined : await readProjectFile(file), flags, values);
  if (command === 'score' && !project.data?.path) throw new UsageError('Give a dataset with --data.');

  const out = values.out ? resolve(values.out as string) : '';
  const refuseAsOutput = (input: string): string => {
    if (resolve(input) === out) throw new UsageError(`--out would overwrite ${input}, which is an input.`);
    return input;
  };
  mapPaths(project, refuseAsOutput);
  if (file !== undefined) refuseAsOutput(file);
  return { project, flags: values, out, warnings: overriddenFlags(flags, parsed) };
}
