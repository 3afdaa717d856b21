// One Parquet file, read a row group at a time.
import { parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import type { AsyncBuffer, ColumnData, FileMetaData, SchemaTree } from 'hyparquet';
import { InputError, quote } from '../../problem';
import type { DataColumn } from '../dataset';
import { readRange, wholePart } from '../parts';
import type { Part } from '../parts';
import { checkWidth } from '../table/layout';
import { leaveUnscaled } from './decimals';
import { bufferOf, damagedParquet, loadCodecs } from './parquet-file';
import { describeStored, storeValues } from './stored-columns';
import type { StoredValues } from './stored-columns';

const MOST_GZIPPED_BYTES = 1024 ** 3;
/** Columns are decoded a few at a time, because the library's arrays are much larger than what is kept of them. */
const CELLS_AT_ONCE = 2 ** 20;

export interface RowGroup {
  rowStart: number;
  rowEnd: number;
}

async function bufferOfPart(part: Part): Promise<AsyncBuffer> {
  if (part.gzip) return bufferOf(await wholePart(part, MOST_GZIPPED_BYTES));
  return {
    byteLength: part.size,
    slice: async (start, end = part.size) => (await readRange(part.path, start, Math.min(end, part.size))).buffer,
  };
}

function leafPaths(tree: SchemaTree): string[] {
  return tree.children.length > 0 ? tree.children.flatMap(leafPaths) : [tree.path.join('.')];
}

/** The library finds such a fault in the middle of a read, and leaves the other columns' promises unattended. */
function checkRowGroups({ row_groups }: FileMetaData, schema: SchemaTree): void {
  const leaves = leafPaths(schema);
  for (const { columns } of row_groups) {
    const agrees = leaves.every((path, at) => columns[at]?.meta_data?.path_in_schema.join('.') === path);
    if (!agrees || columns.length !== leaves.length) throw new Error('a row group does not match the schema');
  }
}

export class ParquetPart {
  readonly columns: DataColumn[];
  readonly groups: RowGroup[];

  private constructor(
    readonly path: string,
    private readonly file: AsyncBuffer,
    private readonly metadata: FileMetaData,
  ) {
    const schema = parquetSchema(metadata);
    checkRowGroups(metadata, schema);
    this.columns = schema.children.map(describeStored);
    for (const { element } of schema.children) leaveUnscaled(element);
    checkWidth(this.columns.length, path);
    let rows = 0;
    this.groups = metadata.row_groups
      .map(({ num_rows }) => ({ rowStart: rows, rowEnd: (rows += Number(num_rows)) }))
      .filter(({ rowStart, rowEnd }) => rowEnd > rowStart);
  }

  static async open(part: Part): Promise<ParquetPart> {
    try {
      const file = await bufferOfPart(part);
      return new ParquetPart(part.path, file, await parquetMetadataAsync(file));
    } catch (error) {
      throw damagedParquet(error, part.path);
    }
  }

  /** By name. A column that cannot be read has its error there, which matters only if someone asks for it. */
  async read(group: RowGroup, columns: readonly DataColumn[]): Promise<Map<string, StoredValues | InputError>> {
    const read = new Map<string, StoredValues | InputError>();
    const step = Math.ceil(CELLS_AT_ONCE / (group.rowEnd - group.rowStart));
    for (let first = 0; first < columns.length; first += step) {
      const some = columns.slice(first, first + step);
      try {
        await this.decode(group, some, read);
      } catch {
        for (const column of some) {
          await this.decode(group, [column], read).catch((error: unknown) => {
            const { problem } = damagedParquet(error, this.path);
            read.set(column.name, new InputError({ ...problem, place: `column ${quote(column.name)}` }));
          });
        }
      }
    }
    return read;
  }

  private async decode(group: RowGroup, columns: DataColumn[], into: Map<string, unknown>): Promise<void> {
    const pages = new Map(columns.map(({ name }) => [name, [] as ArrayLike<unknown>[]]));
    const onChunk = ({ columnName, columnData }: ColumnData): void => void pages.get(columnName)?.push(columnData);
    const { file, metadata } = this;
    await parquetRead({
      file,
      metadata,
      ...group,
      columns: [...pages.keys()],
      compressors: await loadCodecs(),
      onChunk,
    });
    for (const column of columns) {
      const values = storeValues(column, pages.get(column.name)!);
      const rows = group.rowEnd - group.rowStart;
      if (values.length !== rows) throw new Error(`${values.length} values for ${rows} rows`);
      into.set(column.name, values);
    }
  }
}
