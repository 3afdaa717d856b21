import type { Scalar } from '../../shared/plan/expression';
import { USUAL_MARKERS } from '../../shared/project/data-options';

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Values on one line, for editing. One that would not read back as itself is quoted. */
export function joinList(values: readonly Scalar[]): string {
  return values
    .map((value) =>
      /[,"]|^\s|\s$/.test(String(value)) || isRunTogether(String(value))
        ? `"${String(value).replaceAll('"', '""')}"`
        : value,
    )
    .join(', ');
}

export function splitList(text: string): string[] {
  const items = [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*|([^,]*))(?:,|$)/g)];
  return items.map(([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain!.trim()).filter(Boolean);
}

/** Numbers or usual markers with semicolons or spaces between them. */
function isRunTogether(item: string): boolean {
  const parts = item.split(/[;\s]+/).filter(Boolean);
  return parts.length > 1 && parts.every((part) => USUAL_MARKERS.includes(part) || Number.isFinite(Number(part)));
}

/** "9,999" and "9; 999" may each be one value or two, so they are not guessed at. */
export function faultOfList(text: string): string | undefined {
  const unquoted = text.replace(/"[^"]*"/g, '""');
  const joined = splitList(unquoted).find(isRunTogether);
  if (joined) return `Put commas between the values of ${joined}, or quotes around it if it is one.`;
  const [found] = /-?\d+(?:,\d{3})+(?!\d)(?:\.\d+)?/.exec(unquoted) ?? [];
  return (
    found &&
    `Write ${found.replaceAll(',', '')} for one number, or ${found.replaceAll(',', ', ')} with a space after each comma for several.`
  );
}
