/** The rows of a CSV file by column name, read without the code under test. */
export function readRecords(text: string): Map<string, string>[] {
  const rows: string[][] = [[]];
  for (const [, quoted, bare, end] of text
    .replace(/^\uFEFF/, '')
    .replace(/\r?\n$/, '')
    .matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r?\n|$)/g)) {
    rows.at(-1)!.push(quoted?.replaceAll('""', '"') ?? bare!);
    if (end === '') break;
    if (end !== ',') rows.push([]);
  }
  const [header, ...records] = rows;
  return records.map((cells) => new Map(header!.map((name, column) => [name, cells[column] ?? ''])));
}
