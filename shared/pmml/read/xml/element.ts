import { quote } from '../../../problem';
import { invalidAt, unsupportedAt } from './faults';
import { parseNumber } from './numbers';
import type { TreeNodes } from './tree-nodes';

export type Attributes = Record<string, string | undefined>;

const ARRAY_ITEM = /"((?:\\"|[^"])*)"|\S+/g;

/** An element of the document. Its accessors refuse, with the line, whatever is absent or misspelled. */
export class Element {
  readonly children: Element[] = [];
  text = '';
  /** A TreeModel's nodes, which are too many to keep as elements. */
  nodes?: TreeNodes;

  constructor(
    readonly name: string,
    readonly attributes: Attributes,
    readonly line: number,
  ) {}

  invalid(cause: string): never {
    return invalidAt(this.line, cause);
  }

  unsupported(what: string, remedy?: string): never {
    return unsupportedAt(this.line, what, remedy);
  }

  optional(attribute: string): string | undefined {
    return this.attributes[attribute];
  }

  required(attribute: string): string {
    return this.attributes[attribute] ?? this.invalid(`${this.name} lacks the attribute ${attribute}.`);
  }

  optionalNumber(attribute: string): number | undefined {
    return this.attributes[attribute] === undefined ? undefined : this.number(attribute);
  }

  number(attribute: string): number {
    const text = this.required(attribute);
    const number = parseNumber(text);
    return Number.isNaN(number)
      ? this.invalid(`${this.name} has ${attribute}=${quote(text)}, which is not a number.`)
      : number;
  }

  /** One of `options`, the attribute being required unless there is a `fallback`. */
  choice<T extends string>(attribute: string, options: readonly T[], fallback?: T): T {
    const text = (this.attributes[attribute] ?? fallback ?? this.required(attribute)).trim();
    // Values that a later version made standard were first written with "x-".
    const found = options.find((option) => option === text || `x-${option}` === text);
    return found ?? this.unsupported(`${attribute}=${quote(text)} on ${this.name}`);
  }

  /** The entry of `table` that the attribute names. */
  pick<T>(attribute: string, table: Readonly<Record<string, T>>, fallback?: string): T {
    return table[this.choice(attribute, Object.keys(table), fallback)]!;
  }

  flag(attribute: string, fallback = false): boolean {
    return this.pick(attribute, { true: true, false: false, 1: true, 0: false }, String(fallback));
  }

  all(name: string): Element[] {
    return this.children.filter((child) => child.name === name);
  }

  child(name: string): Element | undefined {
    const [first, second] = this.all(name);
    return second ? second.invalid(`${this.name} has more than one ${name}.`) : first;
  }

  requiredChild(name: string): Element {
    return this.child(name) ?? this.invalid(`${this.name} lacks the element ${name}.`);
  }

  /** One or more children of this name. */
  some(name: string): Element[] {
    const found = this.all(name);
    return found.length ? found : this.invalid(`${this.name} lacks the element ${name}.`);
  }

  /** The one child that is any of `names`. */
  oneOf(names: ReadonlySet<string>, what: string): Element {
    const [first, second] = this.children.filter((child) => names.has(child.name));
    if (second) second.invalid(`${this.name} has more than one ${what}.`);
    return first ?? this.invalid(`${this.name} lacks its ${what}.`);
  }

  /** The entries of an Array. */
  items(): string[] {
    const items = Array.from(
      this.text.matchAll(ARRAY_ITEM),
      ([bare, quoted]) => quoted?.replaceAll('\\"', '"') ?? bare,
    );
    const count = this.optionalNumber('n') ?? items.length;
    return count === items.length
      ? items
      : this.invalid(`The Array declares ${count} values, but holds ${items.length}.`);
  }

  numbers(): number[] {
    return this.items().map((item) => {
      const number = parseNumber(item);
      return Number.isNaN(number) ? this.invalid(`The Array holds ${quote(item)}, which is not a number.`) : number;
    });
  }
}
