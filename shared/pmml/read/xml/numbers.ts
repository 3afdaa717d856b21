const NOT_FINITE = new Map([
  ['INF', Infinity],
  ['+INF', Infinity],
  ['-INF', -Infinity],
]);

/** A number as XML Schema or Java spells it, and NaN for any other text. */
export function parseNumber(text: string): number {
  const number = Number(text);
  if (Number.isNaN(number)) return NOT_FINITE.get(text.trim()) ?? NaN;
  // JavaScript alone reads blank text as 0, and knows 0x, 0o and 0b.
  return Number.isInteger(number) && /^\s*(?:$|0[xob])/i.test(text) ? NaN : number;
}
