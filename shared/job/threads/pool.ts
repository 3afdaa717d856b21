// Spreads a text file's chunks over worker threads. This thread cuts the chunks, and scores those that no worker has room for.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Chunked } from '../../dataset/dataset';
import { batchOfChunk } from '../../dataset/text/batch-of-chunk';
import type { ChunkSettings } from '../../dataset/text/batch-of-chunk';
import type { Chunk } from '../../dataset/text/chunks';
import { InputError } from '../../problem';
import type { Problem } from '../../problem';
import type { Watch } from '../../progress';
import type { Lines, LineWriter, ScoringTask } from '../prediction-lines';

export interface WorkerSetup {
  task: ScoringTask;
  settings: ChunkSettings;
}

export type Answer = { lines: Lines } | { problem: Problem } | { fault: unknown };

export interface Threads {
  /** In all, this one among them. */
  threads?: number;
  /** The bundled worker. By default, the one beside the running bundle; source run unbundled has none. */
  workerScript?: string;
}

/** Each thread holds a copy of the model and a chunk or two, so more cost memory and soon wait for the one that reads. */
const MOST_THREADS_UNASKED = 4;
/** One to work on and one in hand, so that a worker never waits for this thread. */
const CHUNKS_PER_WORKER = 2;

class Helper {
  private readonly worker: Worker;
  private readonly waiting: ((answer: Answer) => void)[] = [];
  private hasFailed = false;

  constructor(script: string, setup: WorkerSetup) {
    this.worker = new Worker(script, { workerData: setup });
    this.worker.on('message', (answer: Answer) => this.waiting.shift()!(answer));
    this.worker.on('error', (fault) => {
      this.hasFailed = true;
      for (const settle of this.waiting.splice(0)) settle({ fault });
    });
  }

  get hasRoom(): boolean {
    return !this.hasFailed && this.waiting.length < CHUNKS_PER_WORKER;
  }

  score(chunk: Chunk): Promise<Answer> {
    // Copied, because a thread that has once transferred a buffer reads every typed array a tenth more slowly.
    this.worker.postMessage(chunk);
    return new Promise((settle) => this.waiting.push(settle));
  }

  stop(): Promise<number> {
    return this.worker.terminate();
  }
}

interface Turn {
  answer?: Answer;
  settled: Promise<unknown>;
}

function linesOf(answer: Answer): Lines {
  if ('lines' in answer) return answer.lines;
  throw 'problem' in answer ? new InputError(answer.problem) : answer.fault;
}

/** Each item, with whether another follows it. A failure comes after the items before it. */
async function* lookingAhead<T>(items: AsyncIterable<T>): AsyncGenerator<{ item: T; isLast: boolean }> {
  let held: T | undefined;
  try {
    for await (const next of items) {
      if (held) yield { item: held, isLast: false };
      held = next;
    }
  } catch (error) {
    if (held) yield { item: held, isLast: true };
    throw error;
  }
  if (held) yield { item: held, isLast: true };
}

/** The lines of every chunk, in order. So is the first problem: a later chunk's never overtakes it. */
export async function* linesInParallel(
  chunked: Chunked,
  task: ScoringTask,
  writer: LineWriter,
  {
    threads = Math.min(MOST_THREADS_UNASKED, availableParallelism()),
    workerScript = join(__dirname, 'score-worker.cjs'),
  }: Threads,
  watch: Watch,
): AsyncGenerator<Lines> {
  const { settings } = chunked;
  const mostHelpers = existsSync(workerScript) ? threads - 1 : 0;
  const helpers: Helper[] = [];
  const turns: Turn[] = [];
  const scoreHere = (chunk: Chunk): Answer => {
    try {
      return { lines: writer.linesOf(batchOfChunk(settings, chunk)) };
    } catch (fault) {
      return { fault };
    }
  };

  try {
    for await (const { item: chunk, isLast } of lookingAhead(chunked.chunks(watch))) {
      let helper = helpers.find(({ hasRoom }) => hasRoom);
      // A worker starts before this thread scores anything, so that both warm up at once. One chunk is not worth it.
      if (!helper && !isLast && helpers.length < mostHelpers)
        helpers.push((helper = new Helper(workerScript, { task, settings })));
      const turn: Turn = helper
        ? { settled: helper.score(chunk).then((answer) => (turn.answer = answer)) }
        : { settled: Promise.resolve(), answer: scoreHere(chunk) };
      turns.push(turn);
      if (turns.length > 4 * CHUNKS_PER_WORKER * threads) await turns[0]!.settled;
      // Lets the workers' answers in.
      else if (!helper && helpers.length) await new Promise((resolve) => setImmediate(resolve));
      while (turns[0]?.answer) yield linesOf(turns.shift()!.answer!);
    }
    for (const turn of turns) {
      await turn.settled;
      yield linesOf(turn.answer!);
    }
  } finally {
    await Promise.all(helpers.map((helper) => helper.stop()));
  }
}
