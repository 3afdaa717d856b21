export interface Fitted {
  /** The least width in pixels. */
  width: number;
  /** The least width where the table is short of room. */
  tightWidth?: number;
  /** What it shows is also elsewhere, so it may be left out. */
  optional?: boolean;
}

export const widthOf = (columns: Fitted[]): number => columns.reduce((sum, { width }) => sum + width, 0);

/** Short of room, the columns are narrowed, and optional ones are left out from the right until the rest fit. */
export function fitColumns<T extends Fitted>(columns: T[], room: number): { shown: T[]; tight: boolean } {
  if (widthOf(columns) <= room) return { shown: columns, tight: false };
  let shown = columns.map((column) => ({ ...column, width: column.tightWidth ?? column.width }));
  for (const spare of shown.filter(({ optional }) => optional).reverse()) {
    if (widthOf(shown) > room) shown = shown.filter((column) => column !== spare);
  }
  return { shown, tight: true };
}
