// The levels of categorical columns, which XGBoost stores from 3.1 when it is trained on a dataframe.
import { isAtLeast } from './booster';
import type { StoredLevels, Version } from './booster';
import { damaged } from './damage';
import type { Section } from './document';

/** The width of each unsigned type, by XGBoost's code for it. Their values are stored as signed ones. */
const UNSIGNED_BITS = new Map([
  [10, 8],
  [12, 16],
  [14, 32],
  [16, 64],
]);

function readIntegers(column: Section): StoredLevels {
  const bits = UNSIGNED_BITS.get(column.count('type'));
  const values = Array.from(column.numbers('values'), (value) => (bits && value < 0 ? value + 2 ** bits : value));
  return values.every(Number.isSafeInteger) ? { values } : {};
}

function readTexts(column: Section, version: Version): StoredLevels {
  const offsets = Array.from(column.numbers('offsets'));
  const bytes = Uint8Array.from(column.numbers('values'));
  if (!offsets.every((offset, index) => offset >= (offsets[index - 1] ?? 0) && offset <= bytes.length)) {
    throw damaged('the stored levels of a column overlap');
  }
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    const values = offsets.slice(1).map((end, index) => decoder.decode(bytes.subarray(offsets[index], end)));
    // These versions counted the characters of pandas levels and then cut the bytes by that count.
    return { values, doubtful: !isAtLeast(version, 3, 4, 1) && bytes.some((byte) => byte >= 0x80) };
  } catch {
    return {};
  }
}

export function readStoredLevels(cats: Section | undefined, version: Version): Map<number, StoredLevels> {
  const levels = new Map<number, StoredLevels>();
  cats?.sections('enc').forEach((column, slot) => {
    const stored = column.has('offsets') ? readTexts(column, version) : readIntegers(column);
    const { values } = stored;
    if (values?.length === 0) return;
    levels.set(slot, values && new Set<string | number>(values).size === values.length ? stored : {});
  });
  return levels;
}
