// Reads a model table from one file or from a folder of parts.
import { constants, inflateSync } from 'node:zlib';
import { isHadoopSnappy, SNAPPY_TEXT } from '../../dataset/hadoop-snappy';
import { isParquet } from '../../dataset/parquet/parquet-file';
import { LIMITS } from '../../limits';
import { InputError, locate } from '../../problem';
import type { ModelFiles } from '../source';
import type { Booster } from '../xgboost/booster';
import { looksLikeBoosterLines, readBoosterLines } from './booster-lines';
import { readModelCell } from './model-cell';
import { looksLikeParquetTable, readParquetTable } from './parquet-rows';
import { EXPORT_AGAIN } from './rows';
import type { Row } from './rows';
import { linesOf } from './text-lines';
import type { Line } from './text-lines';
import { looksLikeWeightLines, readWeightLines } from './weight-lines';

export interface TableBooster {
  id?: string;
  booster: Booster;
  /** Tells apart two rows with one id. */
  cell: string;
}

export type Table = { kind: 'boosters'; rows: TableBooster[] } | { kind: 'linear'; weights: Map<string, number> };

const HEAD_BYTES = 64 * 1024;

/** Hadoop's default codec writes a zlib stream, in a file called `.deflate`. */
const isDeflated = (bytes: Uint8Array): boolean => bytes[0] === 0x78 && (bytes[1] === 0x9c || bytes[1] === 0xda);

async function firstLines(bytes: Uint8Array): Promise<Line[]> {
  let head = bytes.subarray(0, HEAD_BYTES);
  try {
    if (isDeflated(head)) head = inflateSync(head.subarray(0, 4096), { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return [];
  }
  return (await linesOf(head)).slice(0, 20);
}

export async function looksLikeTable({ entries }: ModelFiles): Promise<boolean> {
  for (const bytes of [...entries.values()].filter(({ length }) => length > 0).slice(0, 100)) {
    if (isHadoopSnappy(bytes)) return true;
    const lines = isParquet(bytes) ? undefined : await firstLines(bytes);
    if (lines ? looksLikeBoosterLines(lines) || looksLikeWeightLines(lines) : await looksLikeParquetTable(bytes))
      return true;
  }
  return false;
}

function inflated(bytes: Uint8Array): Uint8Array {
  try {
    return isDeflated(bytes) ? inflateSync(bytes, { maxOutputLength: LIMITS.modelBytes }) : bytes;
  } catch {
    throw new InputError({
      cause: 'The compressed file is cut off, damaged or over 2 GB unpacked.',
      remedy: EXPORT_AGAIN,
    });
  }
}

async function readPart(bytes: Uint8Array): Promise<Row[]> {
  if (isParquet(bytes)) return readParquetTable(bytes);
  // Snappy leaves most of a model's text as it is, so the part could pass for a table with fewer or damaged rows.
  if (isHadoopSnappy(bytes)) throw new InputError(SNAPPY_TEXT);
  const lines = await linesOf(inflated(bytes));
  return looksLikeBoosterLines(lines.slice(0, 20)) ? readBoosterLines(lines) : readWeightLines(lines);
}

/** Collects rows. A feature that several training tasks emitted takes the mean of their weights. */
class TableBuilder {
  private readonly boosters: TableBooster[] = [];
  private readonly totals = new Map<string, { sum: number; count: number }>();
  private room: number = LIMITS.modelBytes;

  add(row: Row): void {
    if (row.kind === 'weight') {
      const { sum = 0, count = 0 } = this.totals.get(row.feature) ?? {};
      this.totals.set(row.feature, { sum: sum + row.weight, count: count + 1 });
      return;
    }
    try {
      const { booster, size } = readModelCell(row.model, this.room);
      this.room -= size;
      this.boosters.push({ id: row.id, booster, cell: row.model });
    } catch (error) {
      throw locate(error, { place: row.id ? `${row.place} (${row.id})` : row.place });
    }
  }

  finish(): Table {
    const { boosters, totals } = this;
    if (boosters.length > 0 && totals.size === 0) return { kind: 'boosters', rows: boosters };
    if (boosters.length === 0 && totals.size > 0) {
      return {
        kind: 'linear',
        weights: new Map([...totals].map(([feature, { sum, count }]) => [feature, sum / count])),
      };
    }
    throw new InputError({
      cause: boosters.length
        ? 'The folder mixes a table of boosters with one of weights.'
        : 'The model table has no rows.',
      remedy: 'Export one whole table into a folder of its own.',
    });
  }
}

export async function readTable({ path, entries }: ModelFiles): Promise<Table> {
  const table = new TableBuilder();
  for (const [name, bytes] of entries) {
    try {
      for (const row of await readPart(bytes)) table.add(row);
    } catch (error) {
      throw entries.size > 1 ? locate(error, { file: `${path}/${name}` }) : error;
    }
  }
  return table.finish();
}
