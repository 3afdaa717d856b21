import { basename } from 'node:path';
import { batchOf } from '../cells/batch';
import type { Batch } from '../dataset';
import type { NumberStyle } from '../numbers/number-style';
import { lastRowWarning } from '../table/odd-rows';
import type { Chunk } from '../text/chunks';
import { ByteCells } from './byte-cells';
import { Tokens } from './tokenise';
import type { Table } from './tokenise';

export interface DelimitedSettings extends Table {
  format: 'delimited';
  columns: { name: string; style: NumberStyle }[];
}

export function delimitedBatch(settings: DelimitedSettings, chunk: Chunk): Batch {
  const tokens = new Tokens(chunk, settings);
  const placeOf = (row: number): string => tokens.placeOf(row);
  const batch = batchOf(chunk.start, chunk.rows, (column) => {
    return new ByteCells(tokens, column, { ...settings.columns[column]!, file: chunk.file, placeOf }, settings.dialect);
  });
  const placeInFile = (row: number): string => `${placeOf(row)} of ${basename(chunk.file)}`;
  const shortRow =
    tokens.short &&
    `Some rows have fewer cells than the table's ${tokens.width} columns, and their last columns are read as missing. ` +
      `The first is ${placeInFile(tokens.short.row)}, with ${tokens.short.cells}.`;
  const warnings = [shortRow, lastRowWarning(batch, tokens.width, placeInFile)].flatMap((warning) => warning ?? []);
  return { ...batch, warnings };
}
