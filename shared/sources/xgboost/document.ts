import { quote } from '../../problem';
import { isJsonObject } from '../json';
import { damaged } from './damage';

/** An object in a booster's JSON or UBJSON. Each accessor checks the type, and names the entry if it is wrong. */
export class Section {
  private readonly members: Record<string, unknown>;

  constructor(
    value: unknown,
    private readonly path = '',
  ) {
    if (!isJsonObject(value)) throw damaged(`${quote(path)} is not an object`);
    this.members = value;
  }

  has(key: string): boolean {
    return this.members[key] !== undefined && this.members[key] !== null;
  }

  section(key: string): Section {
    return new Section(this.member(key), this.pathOf(key));
  }

  /** The object at the end of a path of keys, if it is there. */
  find(...keys: string[]): Section | undefined {
    return keys.reduce<Section | undefined>(
      (parent, key) => (parent?.has(key) ? parent.section(key) : undefined),
      this,
    );
  }

  sections(key: string): Section[] {
    return this.list(key).map((item, index) => new Section(item, `${this.pathOf(key)}[${index}]`));
  }

  /** Parameters are stored as text, even the numbers. */
  text(key: string): string {
    const value = this.member(key);
    return typeof value === 'string' || typeof value === 'number' ? String(value) : this.refuse(key, 'is not text');
  }

  texts(key: string): string[] {
    const items = this.has(key) ? this.list(key) : [];
    return items.every((item) => typeof item === 'string') ? items : this.refuse(key, 'is not a list of names');
  }

  /** A whole number that is not negative. Without a fallback it must be there. */
  count(key: string, fallback?: number): number {
    if (fallback !== undefined && !this.has(key)) return fallback;
    const text = this.text(key);
    return /^\d{1,10}$/.test(text) ? Number(text) : this.refuse(key, `is ${quote(text)}, which is not a count`);
  }

  /** Booleans count as 1 and 0. */
  numbers(key: string, length?: number): ArrayLike<number> {
    const value = this.member(key);
    const numbers = ArrayBuffer.isView(value) ? (value as Float64Array) : this.plainNumbers(key);
    if (length === undefined || numbers.length === length) return numbers;
    return this.refuse(key, `has ${numbers.length} entries in place of ${length}`);
  }

  private plainNumbers(key: string): number[] {
    const items = this.list(key);
    if (items.every((item) => typeof item === 'number')) return items;
    if (items.every((item) => typeof item === 'boolean')) return items.map(Number);
    return this.refuse(key, 'is not a list of numbers');
  }

  private list(key: string): unknown[] {
    const value = this.member(key);
    return Array.isArray(value) ? (value as unknown[]) : this.refuse(key, 'is not a list');
  }

  private member(key: string): unknown {
    return this.members[key] ?? this.refuse(key, 'is absent');
  }

  private pathOf(key: string): string {
    return this.path ? `${this.path}.${key}` : key;
  }

  private refuse(key: string, fault: string): never {
    throw damaged(`${this.pathOf(key)} ${fault}`);
  }
}
