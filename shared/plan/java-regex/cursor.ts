import { InputError, quote } from '../../problem';

/** A position in a Java pattern, with the inline flags that hold there. */
export class Cursor {
  flags = '';
  private rest: string;

  constructor(private readonly pattern: string) {
    this.rest = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gsu, (escape, quoted?: string) =>
      quoted === undefined ? escape : [...quoted].map((char) => `\\x{${char.codePointAt(0)!.toString(16)}}`).join(''),
    );
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** `expected` starts with `^`. */
  sees(expected: RegExp): boolean {
    return expected.test(this.rest);
  }

  take(expected: RegExp): RegExpExecArray | null {
    const match = expected.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length);
    return match;
  }

  next(): string {
    return this.take(/^./su)?.[0] ?? this.invalid('it ends too soon');
  }

  invalid(why: string): never {
    throw new InputError({
      cause: `The regular expression ${quote(this.pattern)} is not valid: ${why}.`,
      remedy: 'Correct it where the model was made.',
    });
  }

  unsupported(what: string): never {
    throw new InputError({
      cause: `The regular expression ${quote(this.pattern)} has ${what}, which Modelport cannot match as Java does.`,
      remedy: 'Write the expression without it.',
    });
  }
}
