// A worker thread: it parses and scores the chunks that it is sent, and answers each in turn.
import { parentPort, workerData } from 'node:worker_threads';
import { batchOfChunk } from '../../dataset/text/batch-of-chunk';
import type { Chunk } from '../../dataset/text/chunks';
import { InputError } from '../../problem';
import { lineWriter } from '../prediction-lines';
import type { Answer, WorkerSetup } from './pool';

const { task, settings } = workerData as WorkerSetup;
const writer = lineWriter(task);
const answer = (message: Answer): void => parentPort!.postMessage(message);

parentPort!.on('message', (chunk: Chunk) => {
  try {
    answer({ lines: writer.linesOf(batchOfChunk(settings, chunk)) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    answer({ problem: error.problem });
  }
});
