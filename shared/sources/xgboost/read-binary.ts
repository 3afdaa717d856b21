// The legacy binary format, which XGBoost wrote up to 3.0: C structs, little-endian.
import { baseMargins } from './base-score';
import { isAtLeast } from './booster';
import type { Booster, Version } from './booster';
import { ByteReader } from './byte-reader';
import { damaged } from './damage';
import { assembleCoefficients, assembleTrees, checkedSlotCount, outputCount, settingsIn } from './ensemble';
import type { StoredEnsemble } from './ensemble';
import { plainObjective } from './objectives';
import { skipSparkPrefix } from './spark-prefix';
import type { StoredTree } from './stored-tree';

const BYTES = { learner: 136, gbtree: 160, gblinear: 136, tree: 148, node: 20, statistics: 16 };
const BOOSTER_NAMES = ['gbtree', 'dart', 'gblinear'];
const LONGEST_NAME = 100;
/** The bits of any float32 of ordinary size, read as a whole number, are at least this. */
const SMALLEST_FLOAT_BITS = 2 ** 28;

class StructReader extends ByteReader {
  /** Takes a struct, and returns a reader of its 32-bit words. */
  struct(bytes: number): (word: number) => number {
    const start = this.claim(bytes);
    return (word) => this.view.getInt32(start + word * 4, true);
  }

  size(): number {
    return Number(this.view.getBigUint64(this.claim(8), true));
  }

  string(): string {
    return this.text(this.size());
  }

  integers(count: number): Int32Array {
    return this.column(new Int32Array(this.fitting(count, 4)), this.claim(count, 4), 4);
  }

  floats(): Float32Array {
    return new Float32Array(this.integers(this.size()).buffer);
  }

  /** Fills `words` with one word of each of a run of records. */
  column(words: Int32Array, start: number, stride: number): Int32Array {
    for (let index = 0; index < words.length; index++) words[index] = this.view.getInt32(start + index * stride, true);
    return words;
  }

  fitting(count: number, size: number): number {
    this.expect(count, size);
    return count;
  }
}

type Body = Pick<Booster, 'model' | 'bestRounds' | 'missing'>;

interface Header {
  baseScore: number;
  slots: number;
  classes: number;
  targets: number;
  hasAttributes: boolean;
  version: Version;
  objective: string;
  booster: string;
}

/** Before 1.0 these words were reserved, and may hold junk. */
function versionOf(major: number, minor: number): Version {
  if (major < 1 || major > 3 || minor < 0 || minor > 7) return [0, 0, 0];
  // The patch is not recorded. 1.3.0 and 1.7.0 to 1.7.2 were soon replaced.
  return [major, minor, major === 1 && (minor === 3 || minor === 7) ? 3 : 0];
}

function readObjectiveName(reader: StructReader, slots: number): string {
  const word = reader.struct(8);
  if (word(1) === 0) return reader.text(word(0));
  // The earliest files have the length one word later, followed by a word of padding. So does any booster that has
  // four other bytes in front of it, but then its base score stands where the number of features should.
  if (slots === 0 || slots >= SMALLEST_FLOAT_BITS) throw damaged('its header is out of place');
  reader.claim(4);
  return reader.text(word(1));
}

function readHeader(reader: StructReader): Header {
  skipSparkPrefix(reader);
  // A serialised booster of 1.0 to 1.2: the model's length, the model, and then its training settings.
  if (reader.takes('CONFIG-offset:')) reader.claim(8);
  reader.takes('binf');
  const start = reader.position;
  const word = reader.struct(BYTES.learner);
  const version = versionOf(word(5), word(6));
  return {
    baseScore: reader.view.getFloat32(start, true),
    slots: word(1) >>> 0,
    classes: word(2),
    targets: isAtLeast(version, 1, 6) ? word(7) : 1,
    hasAttributes: word(3) !== 0,
    version,
    objective: plainObjective(readObjectiveName(reader, word(1) >>> 0)),
    booster: reader.string(),
  };
}

function readTree(reader: StructReader): StoredTree {
  const count = reader.struct(BYTES.tree)(1);
  const nodes = reader.claim(count, BYTES.node);
  const statistics = reader.claim(count, BYTES.statistics);
  const ofNodes = (word: number): Int32Array => reader.column(new Int32Array(count), nodes + word * 4, BYTES.node);
  const ofStatistics = (word: number): Float32Array =>
    new Float32Array(reader.column(new Int32Array(count), statistics + word * 4, BYTES.statistics).buffer);
  const splits = ofNodes(3);
  const values = new Float32Array(ofNodes(4).buffer);
  return {
    left: ofNodes(1),
    right: ofNodes(2),
    slot: splits.map((split) => split & 0x7fffffff),
    missingLeft: splits.map((split) => split >>> 31),
    threshold: values,
    gain: ofStatistics(0),
    cover: ofStatistics(1),
    sets: new Map(),
    width: 1,
    leaf: (node) => values[node]!,
  };
}

function readAttributes(reader: StructReader, { hasAttributes, version }: Header): Map<string, string> {
  const attributes = new Map<string, string>();
  // In 0.4 the flag said that a buffer of predictions could follow.
  if (!hasAttributes || (reader.remaining === 0 && !isAtLeast(version, 1))) return attributes;
  for (let left = reader.fitting(reader.size(), 16); left > 0; left--) attributes.set(reader.string(), reader.string());
  return attributes;
}

function readTrees(reader: StructReader, header: Header, outputs: number): Body {
  const word = reader.struct(BYTES.gbtree);
  const count = reader.fitting(word(0), BYTES.tree);
  const stored: StoredEnsemble = {
    trees: Array.from({ length: count }, () => readTree(reader)),
    groups: reader.integers(count),
    weights: header.booster === 'dart' && count > 0 ? reader.floats() : undefined,
    parallelTrees: isAtLeast(header.version, 1, 6) ? Math.max(1, word(1)) : undefined,
  };
  const attributes = endsInPredictionBuffer(reader, header, word(4) * outputs)
    ? new Map<string, string>()
    : readAttributes(reader, header);
  const model = assembleTrees(stored, outputs, attributes);
  return { model, ...settingsIn(attributes, model) };
}

/** 0.4 could append a float and a counter for each prediction that it had cached. */
function endsInPredictionBuffer(reader: StructReader, { version }: Header, predictions: number): boolean {
  return !isAtLeast(version, 1) && predictions > 0 && reader.remaining === predictions * 8;
}

function readCoefficients(reader: StructReader, header: Header, outputs: number): Body {
  const word = reader.struct(BYTES.gblinear);
  const slots = isAtLeast(header.version, 1) ? header.slots : word(0) >>> 0;
  const model = assembleCoefficients(reader.floats(), slots, outputs);
  return { model, ...settingsIn(readAttributes(reader, header), model) };
}

/** Whether the bytes start as a binary booster does. Most have no magic number, so the names must decide. */
export function looksLikeBinary(bytes: Uint8Array): boolean {
  const reader = new StructReader(bytes.subarray(0, BYTES.learner + 3 * LONGEST_NAME));
  if (reader.takes('binf') || reader.takes('CONFIG-offset:')) return true;
  try {
    return BOOSTER_NAMES.includes(readHeader(reader).booster);
  } catch {
    return false;
  }
}

export function readBinary(bytes: Uint8Array): Booster {
  const reader = new StructReader(bytes);
  const header = readHeader(reader);
  const { version, objective, booster } = header;
  if (!BOOSTER_NAMES.includes(booster)) throw damaged('it names no booster that XGBoost has');
  const outputs = outputCount(header.classes, header.targets);
  const parts = (booster === 'gblinear' ? readCoefficients : readTrees)(reader, header, outputs);
  return {
    format: 'binary',
    version,
    objective,
    baseMargins: baseMargins([header.baseScore], outputs, objective, version),
    slotCount: checkedSlotCount(parts.model, header.slots),
    featureNames: [],
    featureTypes: [],
    levels: new Map(),
    ...parts,
  };
}
