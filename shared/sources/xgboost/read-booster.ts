import { asBuffer } from '../../as-buffer';
import { parseJson } from '../json';
import type { Booster } from './booster';
import { looksLikeBinary, readBinary } from './read-binary';
import { readDocument } from './read-document';
import { hasSparkPrefix } from './spark-prefix';
import { parseUbjson } from './ubjson';

const HEAD_BYTES = 4096;
const TOP_KEYS = '(?:learner|Config|Model|version)';
const JSON_START = new RegExp(`^(?:\xEF\xBB\xBF)?\\s*\\{\\s*"${TOP_KEYS}"`);
/** A key is a length, of any integer type, and then its text. */
const UBJSON_START = new RegExp(`^\\{(?:#[iUIlL].{1,8})?[iUIlL].{1,8}${TOP_KEYS}`, 's');

/** The format of a booster, going by its first bytes, or undefined if they are not those of a booster. */
export function boosterFormat(bytes: Uint8Array): Booster['format'] | undefined {
  const head = asBuffer(bytes).toString('latin1', 0, HEAD_BYTES);
  // Other programs' files start with a version too.
  const hasLearner = head.includes('learner');
  if (hasLearner && JSON_START.test(head)) return 'JSON';
  if (hasLearner && UBJSON_START.test(head)) return 'UBJSON';
  return hasSparkPrefix(head) || looksLikeBinary(bytes) ? 'binary' : undefined;
}

/** Reads a booster in any format that XGBoost has written. Any fault is an InputError. */
export function readBooster(bytes: Uint8Array): Booster {
  const format = boosterFormat(bytes) ?? 'binary';
  if (format === 'binary') return readBinary(bytes);
  return readDocument(format === 'JSON' ? parseJson(bytes) : parseUbjson(bytes), format);
}
