// A cell of `train_xgboost`: Base91 of a zlib stream of a booster.
import { inflateSync } from 'node:zlib';
import { InputError } from '../../problem';
import { withCommas } from '../../words';
import type { Booster } from '../xgboost/booster';
import { boosterFormat, readBooster } from '../xgboost/read-booster';
import { decodeBase91 } from './base91';
import { EXPORT_AGAIN } from './rows';

const SPREADSHEET_CELL = 32_767;

function inflationFault(error: unknown, length: number): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ERR_BUFFER_TOO_LARGE') return "The table is over 2 GB unpacked, which is past Modelport's limit.";
  const size = `${withCommas(length)} characters`;
  if (length === SPREADSHEET_CELL)
    return `The model is cut off after ${size}, the most that a spreadsheet keeps in a cell.`;
  return code === 'Z_BUF_ERROR'
    ? `The model is cut off after ${size}. A tool may have shortened the cell, or split it at a delimiter.`
    : `The model, of ${size}, does not unpack: it was altered, or cut off and joined to other text.`;
}

/** `room` is the number of bytes that the unpacked booster may take. */
export function readModelCell(cell: string, room: number): { booster: Booster; size: number } {
  let bytes: Uint8Array;
  try {
    bytes = inflateSync(decodeBase91(cell), { maxOutputLength: Math.max(1, room) });
  } catch (error) {
    throw new InputError({ cause: inflationFault(error, cell.length), remedy: EXPORT_AGAIN });
  }
  if (boosterFormat(bytes)) return { booster: readBooster(bytes), size: bytes.length };
  throw new InputError({
    cause:
      "The model is not an XGBoost booster. It may be one of Hivemall's own random forests, which are not supported.",
    remedy: 'Choose a table made by train_xgboost, train_classifier, train_regressor or logress.',
  });
}
