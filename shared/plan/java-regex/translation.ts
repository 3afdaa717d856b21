// The structure of a Java pattern: alternatives, groups and repetition.
import { anchor, lineBreaks } from './anchors';
import { oneCharacter } from './characters';
import { Cursor } from './cursor';

const DEEPEST_GROUP = 200;

interface Piece {
  source: string;
  canBeEmpty: boolean;
}

interface Group {
  name?: string;
  canBeEmpty: boolean;
  /** Whether it has surely matched by now. A reference to an unset group fails in Java, and is empty in JavaScript. */
  certain: boolean;
  /** Whether a later round of a loop may skip it. Java then keeps its text, and JavaScript forgets it. */
  stale: boolean;
}

/** Java's group n is named `gn` in `source`, as atomic groups need captures of their own. */
export class Translation {
  readonly source: string;
  readonly groups: Group[] = [];
  private readonly cursor: Cursor;
  private atomics = 0;
  private depth = 0;
  private behind = false;

  constructor(pattern: string) {
    this.cursor = new Cursor(pattern);
    this.source = this.alternatives().source;
    if (!this.cursor.sees(/^$/)) this.cursor.invalid('a bracket closes no group');
  }

  /** The group that a name means, or the longest run of the digits that means one, and the digits left over. */
  resolve(name: string | undefined, digits = ''): { number: number; rest: string } {
    if (name !== undefined)
      return { number: this.groups.findIndex((group) => group.name === name) + 1 || NaN, rest: '' };
    let length = 1;
    while (length < digits.length && Number(digits.slice(0, length + 1)) <= this.groups.length) length++;
    return { number: Number(digits.slice(0, length)), rest: digits.slice(length) };
  }

  private alternatives(): Piece {
    const branches: Piece[] = [];
    do {
      const from = this.groups.length;
      const pieces: Piece[] = [];
      while (!this.cursor.sees(/^(?:[|)]|$)/)) pieces.push(this.repeated());
      if (branches.length || this.cursor.sees(/^\|/)) this.doubtGroups(from);
      branches.push({ source: pieces.map((p) => p.source).join(''), canBeEmpty: pieces.every((p) => p.canBeEmpty) });
    } while (this.cursor.take(/^\|/));
    return { source: branches.map((b) => b.source).join('|'), canBeEmpty: branches.some((b) => b.canBeEmpty) };
  }

  private doubtGroups(from: number): void {
    for (const group of this.groups.slice(from)) group.certain = false;
  }

  private repeated(): Piece {
    const from = this.groups.length;
    const piece = this.atom();
    const [, count, least, most, manner] = this.cursor.take(/^([*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/) ?? [];
    if (!count) return piece;
    if (most && Number(most) < Number(least)) this.cursor.invalid('a repetition has its larger number first');
    // The two languages end a loop differently when a round matches nothing.
    if (piece.canBeEmpty) this.cursor.unsupported('a repetition of something that can be empty');
    if (count !== '?') for (const group of this.groups.slice(from)) group.stale ||= !group.certain;
    const canBeEmpty = count === '*' || count === '?' || Number(least) === 0;
    if (canBeEmpty) this.doubtGroups(from);
    const source = piece.source + count;
    return { source: manner === '+' ? this.atomic(source) : source + manner!, canBeEmpty };
  }

  private atomic(source: string): string {
    if (this.behind) this.cursor.unsupported('a possessive part in a lookbehind');
    const name = `a${++this.atomics}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  private atom(): Piece {
    const { cursor } = this;
    if (cursor.sees(/^[*+?{]/)) cursor.invalid('a repetition has nothing to repeat');
    if (cursor.take(/^\(/)) return this.group();
    const position = anchor(cursor);
    if (position) return { source: position, canBeEmpty: true };
    const reference = cursor.take(/^\\(?:([1-9]\d*)|k<(\w+)>)/);
    if (reference) return this.backReference(reference[2], reference[1]);
    if (!cursor.take(/^\./)) return { source: oneCharacter(cursor), canBeEmpty: false };
    return { source: cursor.has('s') ? '[\\s\\S]' : `[^${lineBreaks(cursor)}]`, canBeEmpty: false };
  }

  private backReference(name: string | undefined, digits: string | undefined): Piece {
    const { number, rest } = this.resolve(name, digits);
    if (rest || !this.groups[number - 1]?.certain) this.cursor.unsupported('a reference to a group that may be unset');
    if (this.cursor.has('i') || this.behind) this.cursor.unsupported('a reference under (?i) or in a lookbehind');
    return { source: `\\k<g${number}>`, canBeEmpty: this.groups[number - 1]!.canBeEmpty };
  }

  private group(): Piece {
    const { cursor } = this;
    const outerFlags = cursor.flags;
    const [, on, off = '', end] = cursor.take(/^\?([a-zA-Z]*)(?:-([a-zA-Z]*))?([:)])/) ?? [];
    if (on !== undefined) {
      if (/[^idmsuU]/.test(on)) cursor.unsupported(`the flags (?${on})`);
      cursor.flags = [...outerFlags, ...on].filter((flag) => !off.includes(flag)).join('');
      if (end === ')') return { source: '', canBeEmpty: true };
    }
    if (++this.depth > DEEPEST_GROUP) cursor.unsupported('groups nested too deeply');
    const piece = this.groupBody(on === undefined ? cursor.take(/^\?(<?[=!]|>)/)?.[1] : ':');
    if (!cursor.take(/^\)/)) cursor.invalid('a group is not closed');
    this.depth--;
    cursor.flags = outerFlags;
    return piece;
  }

  private groupBody(kind: string | undefined): Piece {
    if (kind === undefined) return this.capture();
    const [from, wasBehind] = [this.groups.length, this.behind];
    this.behind ||= kind.startsWith('<');
    const { source, canBeEmpty } = this.alternatives();
    this.behind = wasBehind;
    if (kind === '>') return { source: this.atomic(source), canBeEmpty };
    if (kind.endsWith('!')) this.doubtGroups(from);
    return { source: `(?${kind}${source})`, canBeEmpty: canBeEmpty || kind !== ':' };
  }

  private capture(): Piece {
    if (this.behind) this.cursor.unsupported('a capturing group in a lookbehind');
    const name = this.cursor.take(/^\?<([a-zA-Z][a-zA-Z\d]*)>/)?.[1];
    const group: Group = { name, certain: false, stale: false, canBeEmpty: true };
    const number = this.groups.push(group);
    const { source, canBeEmpty } = this.alternatives();
    Object.assign(group, { certain: true, canBeEmpty });
    return { source: `(?<g${number}>${source})`, canBeEmpty };
  }
}
