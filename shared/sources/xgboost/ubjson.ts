// Universal Binary JSON (draft 12), which is big-endian.
import { LIMITS } from '../../limits';
import { withCommas } from '../../words';
import { nestedTooDeeply } from '../json';
import { ByteReader } from './byte-reader';
import { damaged } from './damage';

interface NumberType {
  size: number;
  read(view: DataView, at: number): number;
  /** Holds a list of them in little memory. */
  List: new (length: number) => Record<number, number>;
}

const NUMBER_TYPES = new Map<string, NumberType>([
  ['i', { size: 1, read: (view, at) => view.getInt8(at), List: Int8Array }],
  ['U', { size: 1, read: (view, at) => view.getUint8(at), List: Uint8Array }],
  ['I', { size: 2, read: (view, at) => view.getInt16(at), List: Int16Array }],
  ['l', { size: 4, read: (view, at) => view.getInt32(at), List: Int32Array }],
  ['L', { size: 8, read: (view, at) => view.getInt32(at) * 2 ** 32 + view.getUint32(at + 4), List: Float64Array }],
  ['d', { size: 4, read: (view, at) => view.getFloat32(at), List: Float32Array }],
  ['D', { size: 8, read: (view, at) => view.getFloat64(at), List: Float64Array }],
]);

const CONSTANTS = new Map([
  ['Z', null],
  ['T', true],
  ['F', false],
]);

class UbjsonParser {
  constructor(private readonly reader: ByteReader) {}

  value(depth: number, marker = this.marker()): unknown {
    if (marker === 'S') return this.string();
    if (marker === 'C') return this.reader.text(1);
    if (CONSTANTS.has(marker)) return CONSTANTS.get(marker);
    if (marker !== '[' && marker !== '{') return this.number(marker);
    if (depth >= LIMITS.nesting) throw nestedTooDeeply('UBJSON');
    const type = this.takes('$') ? this.marker() : undefined;
    const count = this.takes('#') ? this.number() : undefined;
    // Items that take no room would let a few bytes declare any number of them.
    if (type !== undefined && (count === undefined || CONSTANTS.has(type))) this.fail('a count of values');
    if (count !== undefined) this.reader.expect(count);
    return marker === '[' ? this.array(depth + 1, type, count) : this.object(depth + 1, type, count);
  }

  private array(depth: number, type?: string, count?: number): unknown {
    const numbers = NUMBER_TYPES.get(type ?? '');
    if (numbers) return this.numbers(numbers, count!);
    const items: unknown[] = [];
    while (count === undefined ? !this.takes(']') : items.length < count) items.push(this.value(depth, type));
    return items;
  }

  private object(depth: number, type?: string, count?: number): unknown {
    const members = Object.create(null) as Record<string, unknown>;
    for (let read = 0; count === undefined ? !this.takes('}') : read < count; read++) {
      const key = this.string();
      members[key] = this.value(depth, type);
    }
    return members;
  }

  private numbers({ size, read, List }: NumberType, count: number): unknown {
    const { view } = this.reader;
    const start = this.reader.claim(count, size);
    const list = new List(count);
    for (let index = 0; index < count; index++) list[index] = read(view, start + index * size);
    return list;
  }

  private number(marker = this.marker()): number {
    const { size, read } = NUMBER_TYPES.get(marker) ?? this.fail('a value');
    return read(this.reader.view, this.reader.claim(size));
  }

  private string(): string {
    return this.reader.text(this.number());
  }

  private marker(): string {
    return String.fromCharCode(this.reader.view.getUint8(this.reader.claim(1)));
  }

  private takes(marker: string): boolean {
    if (this.reader.peek() !== marker.charCodeAt(0)) return false;
    this.reader.claim(1);
    return true;
  }

  private fail(expected: string): never {
    throw damaged(`its UBJSON should have ${expected} at byte ${withCommas(this.reader.position - 1)}`);
  }
}

/** Gives what `parseJson` would, except that a list of numbers of one type is a typed array. */
export function parseUbjson(bytes: Uint8Array): unknown {
  return new UbjsonParser(new ByteReader(bytes)).value(0);
}
