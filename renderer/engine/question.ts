const texts = new WeakMap<object, string>();

function jsonOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return texts.get(value) ?? texts.set(value, JSON.stringify(value)).get(value)!;
}

/** A payload as JSON. Many components ask at every render, so each part, which must never change, is written once. */
export function questionOf(payload: object): string {
  const parts = Object.entries(payload).filter(([, value]) => value !== undefined);
  return `{${parts.map(([key, value]) => `${jsonOf(key)}:${jsonOf(value)}`).join()}}`;
}
