import { asBuffer } from '../../as-buffer';
import { InputError, quoteAll } from '../../problem';
import { DELIMITERS } from '../../project/data-options';
import type { DataOptions, ReadingOptions } from '../../project/data-options';
import { batchRows } from '../cells/batch';
import type { DataColumn, Dataset } from '../dataset';
import { usualMark } from '../numbers/number-style';
import { describeParts, emptyDataset } from '../parts';
import type { Part } from '../parts';
import { describeColumns } from '../table/describe-columns';
import { checkWidth, columnNames, findLayout, layoutWarnings } from '../table/layout';
import type { Row } from '../table/layout';
import { QUOTE } from '../text/ascii';
import { readingInChunks } from '../text/batch-of-chunk';
import type { Chunk } from '../text/chunks';
import { firstChunk, streamChunks } from '../text/text-file';
import type { TextHead } from '../text/text-file';
import { delimitedBatch } from './batch';
import type { DelimitedSettings } from './batch';
import { detectDialect, firstRecords, recordTexts } from './detect-dialect';
import type { TextRecord } from './detect-dialect';
import { recordSyntax } from './dialect';
import type { Dialect } from './dialect';

interface FoundTable {
  dialect: Dialect;
  skip: number;
  /** As written. */
  header: Row | undefined;
  names: string[];
  trailingDelimiter: boolean;
  warnings: string[];
}

/** R quotes the text NA and leaves a missing value bare, but a cell is read the same with and without quotes. */
function twoKindsOfNa(bytes: Buffer, records: TextRecord[], rows: Row[], names: string[]): string[] {
  const mixed = names.filter((_, column) => {
    const spelled = records.filter((_, row) => rows[row]![column] === 'NA');
    return new Set(spelled.map(({ starts }) => bytes[starts[column]!] === QUOTE)).size > 1;
  });
  if (mixed.length === 0) return [];
  return [
    `In ${quoteAll(mixed)}, NA stands both with and without quotes, as R writes a text and a missing value. Both are ` +
      'read alike. To keep them apart, write the file with na = "".',
  ];
}

function findTable({ bytes, file }: TextHead, options: DataOptions): FoundTable {
  const { dialect, skip } = detectDialect(bytes, options);
  const records = firstRecords(bytes, skip, dialect);
  if (records.length === 0 && !bytes.includes(QUOTE)) throw emptyDataset(file);
  for (const { starts } of records) checkWidth(starts.length - 1, file);
  const rows = records.map((record) => recordTexts(bytes, record, dialect));
  const layout = findLayout(rows, options);
  const header = layout.header ? rows[layout.first] : undefined;
  const below = rows.slice(layout.first + (header ? 1 : 0));
  const declared = header?.length ?? options.columns?.length ?? layout.width;
  const oneWider = below.length > 0 && below.every((row) => row.length === declared + 1);
  // R's write.table gives each row a quoted name, and leaves that column out of the header.
  const rowNames =
    header !== undefined &&
    oneWider &&
    records
      .slice(layout.first + 1)
      .every(({ starts }, row) => bytes[starts[0]!] === QUOTE && /^\d+$/.test(below[row]![0] ?? ''));
  const trailingDelimiter = oneWider && below.every((row) => row.at(-1) === null);
  const heading = rowNames && !trailingDelimiter ? ['', ...header] : header;
  const names = columnNames(
    heading?.length ?? (trailingDelimiter ? declared : Math.max(1, layout.width)),
    heading,
    options,
  );
  return {
    dialect,
    skip: layout.first === 0 ? skip : records[layout.first]!.line,
    header,
    names,
    trailingDelimiter,
    warnings: [...layoutWarnings(layout, options), ...twoKindsOfNa(bytes, records, rows, names)],
  };
}

function checkHeader(chunk: Chunk, { dialect, header = [] }: FoundTable): void {
  const bytes = asBuffer(chunk.bytes);
  const own = recordTexts(bytes, firstRecords(bytes, 0, dialect)[0]!, dialect);
  if (own.length === header.length && own.every((name, column) => name === header[column])) return;
  const listed = (row: Row): string => quoteAll(row.map((name) => name ?? ''));
  throw new InputError({
    file: chunk.file,
    cause: `This file starts with ${listed(own)}, and another in the folder has the header ${listed(header)}.`,
    remedy: 'Keep only the parts of one table in the folder, or choose a single file.',
  });
}

/** The byte by which the tokeniser reads a column's numbers in passing, or 0. */
function markOf({ type, decimal = '.' }: DataColumn, { delimiter }: Dialect): number {
  const mark = decimal.charCodeAt(0);
  return type === 'string' || type === 'boolean' || mark === delimiter ? 0 : mark;
}

function describe(reading: Required<Omit<ReadingOptions, 'sheet'>>, parts: Part[]): string {
  const { delimiter, encoding, decimal, header } = reading;
  return [
    delimiter === ',' || delimiter === ';' ? 'CSV' : 'Text',
    encoding,
    `separated by ${DELIMITERS.get(delimiter) ?? `"${delimiter}"`}`,
    ...(decimal === ',' ? ['decimal commas'] : []),
    ...(header ? [] : ['no header']),
    ...describeParts(parts),
  ].join(', ');
}

export function openDelimited(parts: Part[], head: TextHead, options: DataOptions & { path: string }): Dataset {
  const table = findTable(head, options);
  const { dialect, skip, names, trailingDelimiter } = table;
  const delimiter = String.fromCharCode(dialect.delimiter);
  const header = table.header !== undefined;
  const cutting = { syntax: recordSyntax(dialect), skip, header, mostRows: batchRows(names.length) };

  const asText: DelimitedSettings = {
    format: 'delimited',
    dialect,
    trailingDelimiter,
    marks: new Uint8Array(names.length),
    columns: names.map((name) => ({ name, style: { mark: '.', basis: 'none' } })),
  };
  const firstRows = delimitedBatch(asText, firstChunk(head, cutting));
  const { columns, styles } = describeColumns(names, firstRows, options, delimiter === ';');
  const settings: DelimitedSettings = {
    ...asText,
    marks: Uint8Array.from(columns, (column) => markOf(column, dialect)),
    columns: names.map((name, column) => ({ name, style: styles[column]! })),
  };

  const { quoting, trim } = dialect;
  const format = 'delimited';
  const reading = {
    format,
    encoding: head.encoding,
    delimiter,
    quoting,
    trim,
    skip,
    header,
    decimal: usualMark(styles),
  } as const;
  const streaming = { ...cutting, encoding: options.encoding, onHeader: (chunk: Chunk) => checkHeader(chunk, table) };
  return {
    path: options.path,
    format,
    description: describe(reading, parts),
    reading,
    columns,
    ...readingInChunks({ settings, chunks: (watch) => streamChunks(parts, streaming, watch) }, table.warnings),
  };
}
