// Counts as messages spell them. `toLocaleString` would do the same, but loads ICU, which slows every start.

/** A whole number: "1,200". */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** "1 row", "1,200 rows". */
export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}
