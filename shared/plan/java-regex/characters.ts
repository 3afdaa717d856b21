// The parts of a Java pattern that match one character. Each becomes a JavaScript atom for the `u` flag.
import type { Cursor } from './cursor';

const CONTROLS = new Map(Object.entries({ t: '\t', n: '\n', r: '\r', f: '\f', a: '\x07', e: '\x1b' }));

const SHORTHANDS = new Map(
  Object.entries({
    d: '0-9',
    w: '0-9A-Za-z_',
    s: '\\t-\\r ',
    h: ' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000',
    v: '\\n-\\r\\x85\\u2028\\u2029',
  }),
);

export const UNICODE_WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';
const UNICODE_SHORTHANDS = new Map(Object.entries({ d: '\\p{Nd}', w: UNICODE_WORD, s: '\\p{White_Space}' }));

const POSIX = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    ASCII: '\\x00-\\x7f',
    Alpha: 'A-Za-z',
    Digit: '0-9',
    Alnum: '0-9A-Za-z',
    Punct: '!-\\/:-@\\[-`\\{-~',
    Graph: '!-~',
    Print: ' -~',
    Blank: ' \\t',
    Cntrl: '\\x00-\\x1f\\x7f',
    XDigit: '0-9A-Fa-f',
    Space: '\\t-\\r ',
  }),
);

const PROPERTIES = new Map(
  Object.entries({
    IsAlphabetic: 'Alphabetic',
    IsLetter: 'L',
    IsDigit: 'Nd',
    IsPunctuation: 'P',
    IsLowercase: 'Lowercase',
    IsUppercase: 'Uppercase',
    IsIdeographic: 'Ideographic',
    IsWhite_Space: 'White_Space',
    IsWhiteSpace: 'White_Space',
  }),
);

const DEEPEST_CLASS = 50;

const escaped = (char: string): string => (/^\w$/.test(char) ? char : `\\u{${char.codePointAt(0)!.toString(16)}}`);

function isProperty(property: string): boolean {
  try {
    return Boolean(new RegExp(`\\p{${property}}`, 'u'));
  } catch {
    return false;
  }
}

function property(cursor: Cursor): string {
  const name = cursor.take(/^\{([\w=]*)\}/)?.[1] ?? cursor.next();
  if (cursor.has('i') && /Lower|Upper|L[lut]$/.test(name)) cursor.unsupported(`\\p{${name}} under (?i)`);
  const posix = POSIX.get(name);
  if (posix) return cursor.has('U') ? cursor.unsupported(`\\p{${name}} under (?U)`) : posix;
  const category = /^(?:Is|gc=)?([LMNPSZC][a-z]?)$/.exec(name)?.[1];
  const script = /^(?:Is|sc=|script=)(\w+)$/.exec(name)?.[1];
  const known = PROPERTIES.get(name) ?? category ?? `Script=${script}`;
  return isProperty(known) ? `\\p{${known}}` : cursor.unsupported(`\\p{${name}}`);
}

/** Reads `\d`, `\p{L}` or the like, if one comes next. */
function namedSet(cursor: Cursor): string | undefined {
  const letter = cursor.take(/^\\([dwshvp])/i)?.[1];
  if (!letter) return undefined;
  const lower = letter.toLowerCase();
  const unicode = cursor.has('U') ? UNICODE_SHORTHANDS.get(lower) : undefined;
  return `[${letter === lower ? '' : '^'}${unicode ?? SHORTHANDS.get(lower) ?? property(cursor)}]`;
}

function character(cursor: Cursor): string {
  if (!cursor.take(/^\\/)) return cursor.next();
  const pair = cursor.take(/^u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/);
  if (pair) return String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16));
  const hex = cursor.take(/^(?:x\{([\da-fA-F]+)\}|x([\da-fA-F]{2})|u([\da-fA-F]{4}))/);
  if (hex) {
    const code = parseInt((hex[1] ?? hex[2] ?? hex[3])!, 16);
    return code > 0x10ffff ? cursor.invalid('a character code is too large') : String.fromCodePoint(code);
  }
  const octal = cursor.take(/^0([0-3][0-7]{2}|[0-7]{1,2})/);
  if (octal) return String.fromCharCode(parseInt(octal[1]!, 8));
  const char = cursor.next();
  if (char === 'c') return String.fromCodePoint(cursor.next().codePointAt(0)! ^ 64);
  return CONTROLS.get(char) ?? (/[\da-z]/i.test(char) ? cursor.unsupported(`\\${char}`) : char);
}

/** The inside of a class for a range. Java's `(?i)` knows only the ASCII letters. */
function span(cursor: Cursor, first: string, last: string): string {
  const [low, high] = [first.codePointAt(0)!, last.codePointAt(0)!];
  if (high < low) cursor.invalid('a range runs backwards');
  const own = low === high ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
  if (!cursor.has('i')) return own;
  if (cursor.has('u') || cursor.has('U')) cursor.unsupported('Unicode case folding');
  const inRange = (char: string): boolean => char.charCodeAt(0) >= low && char.charCodeAt(0) <= high;
  const letters = [...'abcdefghijklmnopqrstuvwxyz'].map((letter) => letter + letter.toUpperCase());
  return own + letters.filter((cases) => [...cases].some(inRange)).join('');
}

/** Reads the members of a class up to its `]` or `&&`. */
function union(cursor: Cursor, depth: number, first: boolean): string {
  let spans = '';
  const sets: string[] = [];
  if (cursor.sees(first ? /^&&/ : /^[&\]]/)) cursor.unsupported('an empty side of &&');
  do {
    const set = cursor.take(/^\[/) ? bracketed(cursor, depth + 1) : namedSet(cursor);
    if (set === undefined) {
      const low = character(cursor);
      spans += span(cursor, low, cursor.take(/^-(?![[\]])/) ? character(cursor) : low);
    } else if (/^\[[^^]/.test(set)) spans += set.slice(1, -1);
    else sets.push(set);
  } while (!cursor.sees(/^(?:\]|&&)/));
  if (spans) sets.push(`[${spans}]`);
  // A lookahead is never re-entered, so members that overlap cause no backtracking.
  return sets.length === 1 ? sets[0]! : `(?:(?=${sets.join('|')})[\\s\\S])`;
}

function bracketed(cursor: Cursor, depth: number): string {
  if (depth > DEEPEST_CLASS) cursor.unsupported('classes nested too deeply');
  const negated = cursor.take(/^\^/);
  let set = union(cursor, depth, true);
  while (cursor.take(/^&&/)) set = `(?:(?=${set})${union(cursor, depth, false)})`;
  cursor.next();
  if (!negated) return set;
  return /^\[[^^]/.test(set) ? `[^${set.slice(1)}` : `(?:(?!${set})[\\s\\S])`;
}

/** Reads a literal, an escape or a class. */
export function oneCharacter(cursor: Cursor): string {
  const set = cursor.take(/^\[/) ? bracketed(cursor, 0) : namedSet(cursor);
  if (set) return set;
  const char = character(cursor);
  return cursor.has('i') ? `[${span(cursor, char, char)}]` : escaped(char);
}
