import { readFileSync } from 'node:fs';
import { median, RUNS } from './runs';
import { execute, python } from './workspace';

export interface Timing {
  seconds: number;
  cpuSeconds?: number;
  /** A whole process's peak resident memory. */
  megabytes?: number;
}

export type Trial = () => Timing | Promise<Timing>;

export async function timeHere(work: () => unknown): Promise<Timing> {
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(cpuStart);
  return { seconds: (performance.now() - start) / 1e3, cpuSeconds: (user + system) / 1e6 };
}

/** For a peer that prints its own time. */
export function timeReported(command: string[]): Timing {
  return JSON.parse(execute(command).split('\n').at(-1)!) as Timing;
}

export function timeProcess(cores: number, command: string[]): Timing {
  return timeReported(python('measure.py', String(cores), ...command));
}

/** The median run of each. They take turns, so that a busy moment falls on all alike. */
export async function sideBySide<T extends Trial[]>(...trials: T): Promise<{ [K in keyof T]: Timing }> {
  const timings = trials.map((): Timing[] => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, trial] of trials.entries()) timings[index]!.push(await trial());
  }
  return timings.map((runs) => median(runs, ({ seconds }) => seconds)) as { [K in keyof T]: Timing };
}

/** The numbers that a peer wrote. */
export function readDoubles(file: string): Float64Array {
  return new Float64Array(Uint8Array.from(readFileSync(file)).buffer);
}
