import { InputError } from '../../shared/problem';
import { VERSION } from '../../shared/version';
import type { CommandName } from './flags';
import { commandHelp, generalHelp } from './help';
import { parseInvocation, UsageError } from './invocation';
import type { Invocation } from './invocation';
import type { Terminal } from './terminal';
import { warn } from './terminal';

const ExitStatus = { done: 0, badInput: 1, wrongUsage: 2, fault: 70, interrupted: 130 } as const;

type Command = (invocation: Invocation, terminal: Terminal) => Promise<void>;

/** Loaded on demand, so that a command starts without the others' libraries. */
const COMMANDS: Record<CommandName, () => Promise<Command>> = {
  score: async () => (await import('./commands/score')).score,
  convert: async () => (await import('./commands/convert')).convert,
  inspect: async () => (await import('./commands/inspect')).inspect,
};

const isCommand = (word: string): word is CommandName => Object.hasOwn(COMMANDS, word);
const isHelp = (word: string): boolean => word === '--help' || word === '-h';

async function dispatch([first, ...words]: string[], terminal: Terminal): Promise<void> {
  if (first === undefined) throw new UsageError(`Give a command.\n\n${generalHelp()}\n`);
  if (first === '--version') return terminal.print(VERSION);
  if (first === 'help' || isHelp(first)) return terminal.print(generalHelp());
  if (!isCommand(first)) throw new UsageError(`There is no command "${first}", only score, convert and inspect.`);
  if (words.some(isHelp)) return terminal.print(commandHelp(first));
  const invocation = await parseInvocation(first, words);
  warn(terminal, invocation.warnings);
  const command = await COMMANDS[first]();
  await command(invocation, terminal);
}

/** Runs a command line and returns its exit status. */
export async function run(words: string[], terminal: Terminal): Promise<number> {
  try {
    await dispatch(words, terminal);
    return ExitStatus.done;
  } catch (error) {
    if (terminal.signal?.aborted) return ExitStatus.interrupted;
    if (error instanceof UsageError) {
      const command = isCommand(words[0] ?? '') ? ` ${words[0]}` : '';
      terminal.tell(`modelport: ${error.message}${words.length ? ` See "modelport${command} --help".` : ''}`);
      return ExitStatus.wrongUsage;
    }
    if (error instanceof InputError) {
      terminal.tell(`modelport: ${error.message}`);
      return ExitStatus.badInput;
    }
    terminal.tell(`modelport: This is a fault in Modelport; please report it.\n${(error as Error).stack}`);
    return ExitStatus.fault;
  }
}
