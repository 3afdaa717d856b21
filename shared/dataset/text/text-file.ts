// What delimited text and LibSVM share: a look at the top of the file, and the stream of chunks.
import { isUtf8 } from 'node:buffer';
import { asBuffer } from '../../as-buffer';
import { LIMITS } from '../../limits';
import { InputError } from '../../problem';
import { checkpoint } from '../../progress';
import type { Watch } from '../../progress';
import type { Encoding } from '../../project/data-options';
import { blocksOf, READING_STAGE } from '../parts';
import type { Part } from '../parts';
import { countLineEnds, LF } from './ascii';
import { ChunkCutter, placeIn } from './chunks';
import type { Chunk, Cutting } from './chunks';
import { Utf8Converter } from './encoding';

/** The top of a file, in UTF-8. */
export interface TextHead {
  file: string;
  bytes: Buffer;
  /** Whether that is all of the file. If it is, it ends with a line end. */
  whole: boolean;
  encoding: Encoding;
}

function isEnough(lines: number, size: number): boolean {
  const megabytes = size / 1024 ** 2;
  return (lines > 128 && megabytes > 0.5) || (lines > 2 && megabytes > 8) || size > LIMITS.cellBytes;
}

export async function readHead(part: Part, chosen?: Encoding): Promise<TextHead> {
  const converter = new Utf8Converter(chosen);
  const blocks: Uint8Array[] = [];
  let [lines, size, whole] = [0, 0, true];
  for await (const block of converter.convert(blocksOf(part))) {
    if (isEnough(lines, size) && block.length > 0) {
      whole = false;
      break;
    }
    blocks.push(block);
    size += block.length;
    for (let at = 0; at < block.length && lines <= 128; at += 4096) {
      lines += countLineEnds(block, at, Math.min(block.length, at + 4096));
    }
  }
  if (whole) blocks.push(Uint8Array.of(LF));
  return { file: part.path, bytes: Buffer.concat(blocks), whole, encoding: converter.encoding ?? 'UTF-8' };
}

/** The first rows, which settle what each column is. */
export function firstChunk(head: TextHead, cutting: Omit<Cutting, 'file'>): Chunk {
  const cutter = new ChunkCutter({ ...cutting, file: head.file });
  const chunks = [...cutter.push(head.bytes), ...cutter.flush()];
  const none = { bytes: new Uint8Array(), rows: 0, start: 0, file: head.file, firstLine: 1 };
  return chunks[cutting.header ? 1 : 0] ?? none;
}

function mixedEncodings(chunk: Chunk): InputError {
  const repaired = Buffer.from(asBuffer(chunk.bytes).toString());
  return new InputError({
    file: chunk.file,
    place: placeIn(
      chunk,
      chunk.bytes.findIndex((byte, index) => byte !== repaired[index]),
    ),
    cause: 'The file is in UTF-8, but this line holds a character in another encoding.',
    remedy: 'Save the file again in one encoding, or choose one with the reading option "encoding".',
    need: { kind: 'reading', option: 'encoding' },
  });
}

export interface Streaming extends Omit<Cutting, 'file'> {
  /** As chosen by the analyst. */
  encoding: Encoding | undefined;
  /** Gets each part's header. */
  onHeader?(chunk: Chunk): void;
}

async function* chunksOfPart(part: Part, streaming: Streaming, onRead: (bytes: number) => void): AsyncGenerator<Chunk> {
  const cutter = new ChunkCutter({ ...streaming, file: part.path });
  for await (const block of new Utf8Converter(streaming.encoding).convert(blocksOf(part, onRead))) {
    yield* cutter.push(block);
  }
  yield* cutter.finish();
}

export async function* streamChunks(parts: Part[], streaming: Streaming, watch: Watch = {}): AsyncGenerator<Chunk> {
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  let [start, finished, read] = [0, 0, 0];
  for (const part of parts) {
    let isHeader = streaming.header;
    for await (const chunk of chunksOfPart(part, streaming, (bytes) => (read = bytes))) {
      if (!streaming.encoding && !isUtf8(chunk.bytes)) throw mixedEncodings(chunk);
      if (isHeader) {
        streaming.onHeader?.(chunk);
        isHeader = false;
        continue;
      }
      await checkpoint(watch, READING_STAGE, Math.min(1, (finished + read) / total));
      yield { ...chunk, start };
      start += chunk.rows;
    }
    finished += part.size;
  }
}
