import type { Scalar } from '../../shared/plan/expression';

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Values on one line, for editing. One with a comma, a quote or outer spaces is quoted. */
export function joinList(values: readonly Scalar[]): string {
  return values
    .map((value) => (/[,"]|^\s|\s$/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : value))
    .join(', ');
}

export function splitList(text: string): string[] {
  const items = [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*|([^,]*))(?:,|$)/g)];
  return items.map(([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain!.trim()).filter(Boolean);
}

/** "9,999" may be one number or two, so it is not guessed at. */
export function faultOfList(text: string): string | undefined {
  const [found] = /-?\d+(?:,\d{3})+(?!\d)(?:\.\d+)?/.exec(text.replace(/"[^"]*"/g, '""')) ?? [];
  return (
    found &&
    `Write ${found.replaceAll(',', '')} for one number, or ${found.replaceAll(',', ', ')} with a space after each comma for several.`
  );
}
