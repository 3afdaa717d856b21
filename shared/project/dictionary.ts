// Objects keyed by the analyst's own names, among which `__proto__` and `constructor` are names like any other.
import * as z from 'zod';

export function entryOf<T>(dictionary: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return dictionary && Object.hasOwn(dictionary, key) ? dictionary[key] : undefined;
}

/** A copy with each key set, or removed if its value is undefined. */
export function withEntries<T>(
  dictionary: Readonly<Record<string, T>> | undefined,
  changes: Iterable<readonly [key: string, value: T | undefined]>,
): Record<string, T> {
  const entries = new Map(Object.entries(dictionary ?? {}));
  for (const [key, value] of changes) {
    if (value === undefined) entries.delete(key);
    else entries.set(key, value);
  }
  return Object.fromEntries(entries);
}

export function withEntry<T>(
  dictionary: Readonly<Record<string, T>> | undefined,
  key: string,
  value: T | undefined,
): Record<string, T> {
  return withEntries(dictionary, [[key, value]]);
}

/** Like `z.record`, which would drop the key `__proto__`. */
export function dictionaryOf<T>(values: z.ZodType<T>): z.ZodType<Record<string, T>> {
  const isPlain = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]';
  return z
    .custom<object>(isPlain, 'Invalid input: expected an object')
    .transform((object) => new Map<string, unknown>(Object.entries(object)) as Map<string, T>)
    .pipe(z.map(z.string(), values as z.ZodType<T, T>))
    .transform((entries) => Object.fromEntries(entries));
}
