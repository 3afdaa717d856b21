// JSON as XGBoost and Python write it. JSON.parse rejects their bare NaN, and needs a string, which ends at 512 MB.
import { asBuffer } from '../as-buffer';
import { POWERS } from '../dataset/numbers/exact-arithmetic';
import { LIMITS } from '../limits';
import { InputError } from '../problem';
import { withCommas } from '../words';

export type Json = null | boolean | number | string | Json[] | JsonObject;

/** It has no prototype, so `__proto__` is a key like any other. */
export interface JsonObject {
  [key: string]: Json | undefined;
}

const code = (character: string): number => character.charCodeAt(0);
const QUOTE = code('"');
const BACKSLASH = code('\\');
const COMMA = code(',');
const COLON = code(':');
const MINUS = code('-');
const PLUS = code('+');
const POINT = code('.');
const ZERO = code('0');
const LOWER_E = code('e');
const UPPER_E = code('E');
const OPEN_ARRAY = code('[');
const CLOSE_ARRAY = code(']');
const OPEN_OBJECT = code('{');
const CLOSE_OBJECT = code('}');

const WORDS = Object.entries({ true: true, false: false, null: null, NaN, Infinity, '-Infinity': -Infinity });
const ESCAPES = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));
const ONLY_NUMBERS = /^\[[-+.\deE, \t\r\n]*\]$/;

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
const isBlank = (byte: number): boolean => byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;

/** XGBoost leaves a backslash before a `u` unescaped, so what is no escape stays as it is. */
function unescape(text: string): string {
  return text.replace(/\\(?:u([0-9a-fA-F]{4})|(["\\/bfnrt]))/g, (_, hex: string | undefined, letter: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES.get(letter) ?? letter),
  );
}

export function nestedTooDeeply(format: string): InputError {
  return new InputError({
    cause: `The ${format} is nested more than ${withCommas(LIMITS.nesting)} levels deep, which no model is.`,
    remedy: 'Check that this is the right file, and save the model again.',
  });
}

class JsonParser {
  private at = 0;
  private nextClose = -1;

  constructor(private readonly bytes: Buffer) {}

  document(): Json {
    if (this.bytes.toString('utf8', 0, 3) === '\uFEFF') this.at = 3;
    const value = this.value(0);
    this.skipBlanks();
    if (this.at < this.bytes.length) this.fail('the end of the file');
    return value;
  }

  private value(depth: number): Json {
    const byte = this.skipBlanks();
    if (isDigit(byte) || (byte === MINUS && isDigit(this.bytes[this.at + 1]!))) return this.number();
    if (byte === QUOTE) return this.string();
    if (byte !== OPEN_ARRAY && byte !== OPEN_OBJECT) return this.word();
    if (depth >= LIMITS.nesting) throw nestedTooDeeply('JSON');
    this.at++;
    return byte === OPEN_ARRAY ? this.array(depth + 1) : this.object(depth + 1);
  }

  private array(depth: number): Json[] {
    const numbers = this.plainNumbers();
    if (numbers) return numbers;
    const items: Json[] = [];
    if (this.takes(CLOSE_ARRAY)) return items;
    do items.push(this.value(depth));
    while (this.takes(COMMA));
    if (!this.takes(CLOSE_ARRAY)) this.fail('a comma or "]"');
    return items;
  }

  /** A booster is nearly all arrays of numbers, which JSON.parse reads faster. */
  private plainNumbers(): number[] | undefined {
    const { bytes, at } = this;
    // Arrays that open before one "]" share it, and only the first is tried: nesting must not multiply the work.
    if (at <= this.nextClose || !(isDigit(this.skipBlanks()) || bytes[this.at] === MINUS)) return undefined;
    const found = bytes.indexOf(CLOSE_ARRAY, at);
    const end = (this.nextClose = found < 0 ? bytes.length : found);
    try {
      const text = bytes.toString('latin1', at - 1, end + 1);
      if (!ONLY_NUMBERS.test(text)) return undefined;
      const numbers = JSON.parse(text) as number[];
      this.at = end + 1;
      return numbers;
    } catch {
      // Reading it number by number finds the place of the fault.
      return undefined;
    }
  }

  private object(depth: number): JsonObject {
    const members = Object.create(null) as JsonObject;
    if (this.takes(CLOSE_OBJECT)) return members;
    do {
      if (this.skipBlanks() !== QUOTE) this.fail('a key in quotes');
      const key = this.string();
      if (!this.takes(COLON)) this.fail('a colon');
      members[key] = this.value(depth);
    } while (this.takes(COMMA));
    if (!this.takes(CLOSE_OBJECT)) this.fail('a comma or "}"');
    return members;
  }

  private string(): string {
    const { bytes } = this;
    const start = ++this.at;
    let escaped = false;
    for (; bytes[this.at] !== QUOTE; this.at++) {
      if (this.at >= bytes.length || this.at - start > LIMITS.cellBytes) this.fail('a closing quote');
      if (bytes[this.at] !== BACKSLASH) continue;
      escaped = true;
      this.at++;
    }
    const text = bytes.toString('utf8', start, this.at++);
    return escaped ? unescape(text) : text;
  }

  private number(): number {
    const { bytes } = this;
    const start = this.at;
    const sign = this.sign();
    let digits = this.digits(0);
    let exponent = 0;
    if (bytes[this.at] === POINT) {
      const fraction = ++this.at;
      digits = this.digits(digits);
      exponent = fraction - this.at;
    }
    if (bytes[this.at] === LOWER_E || bytes[this.at] === UPPER_E) {
      this.at++;
      exponent += this.sign() * this.digits(0);
    }
    if (exponent === 0 && digits <= Number.MAX_SAFE_INTEGER) return sign * digits;
    const power = POWERS[Math.abs(exponent)];
    // One operation on two exact operands is correctly rounded.
    if (power && digits <= Number.MAX_SAFE_INTEGER) return sign * (exponent < 0 ? digits / power : digits * power);
    if (this.at - start > LIMITS.cellBytes) this.fail('the end of a number');
    return Number(bytes.toString('latin1', start, this.at));
  }

  private sign(): number {
    const byte = this.bytes[this.at];
    if (byte === MINUS || byte === PLUS) this.at++;
    return byte === MINUS ? -1 : 1;
  }

  /** Appends one or more digits to a whole number. */
  private digits(before: number): number {
    const { bytes } = this;
    if (!isDigit(bytes[this.at]!)) this.fail('a digit');
    let number = before;
    while (isDigit(bytes[this.at]!)) number = number * 10 + (bytes[this.at++]! - ZERO);
    return number;
  }

  private word(): Json {
    const ahead = this.bytes.toString('latin1', this.at, this.at + '-Infinity'.length);
    const match = WORDS.find(([word]) => ahead.startsWith(word));
    if (!match && WORDS.some(([word]) => word.startsWith(ahead))) this.at = this.bytes.length;
    if (!match) this.fail('a value');
    this.at += match[0].length;
    return match[1];
  }

  /** Returns the next byte that is not blank, without taking it. */
  private skipBlanks(): number {
    while (isBlank(this.bytes[this.at]!)) this.at++;
    return this.bytes[this.at] ?? -1;
  }

  private takes(byte: number): boolean {
    if (this.skipBlanks() !== byte) return false;
    this.at++;
    return true;
  }

  private fail(expected: string): never {
    const cause =
      this.at >= this.bytes.length
        ? `The JSON is cut short: it ends after ${withCommas(this.bytes.length)} bytes, before it is complete.`
        : `The JSON is damaged: ${expected} should be at byte ${withCommas(this.at)}.`;
    throw new InputError({ cause, remedy: 'Copy the file again, or save the model again.' });
  }
}

/** Parses JSON that may hold a bare NaN, Infinity or -Infinity. Any fault is an InputError. */
export function parseJson(source: Uint8Array | string): Json {
  return new JsonParser(typeof source === 'string' ? Buffer.from(source) : asBuffer(source)).document();
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === null;
}
