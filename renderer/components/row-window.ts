// Browsers cap an element's height, so past the cap a pixel of scrolling stands for more than a pixel of rows.
export const ROW_HEIGHT = 28;
const TALLEST = 8_000_000;

export interface RowWindow {
  bodyHeight: number;
  /** The topmost row in full view. */
  first: number;
  /** The rows to draw, `end` excluded. */
  start: number;
  end: number;
  topOf(row: number): number;
  /** The nearest scroll position at which the row is in full view. */
  scrollTopShowing(row: number): number;
}

export function rowWindow(count: number, scrollTop: number, viewHeight: number): RowWindow {
  const fullHeight = count * ROW_HEIGHT;
  const bodyHeight = Math.min(fullHeight, TALLEST);
  const scale = fullHeight > TALLEST ? (fullHeight - viewHeight) / (TALLEST - viewHeight) : 1;
  const scrolled = Math.min(scrollTop, Math.max(0, bodyHeight - viewHeight));
  const offset = Math.round(scrolled * scale);
  return {
    bodyHeight,
    first: Math.ceil(offset / ROW_HEIGHT),
    start: Math.max(0, Math.floor(offset / ROW_HEIGHT) - 4),
    end: Math.min(count, Math.ceil((offset + viewHeight) / ROW_HEIGHT) + 4),
    topOf: (row) => row * ROW_HEIGHT - offset + scrolled,
    scrollTopShowing(row) {
      const top = row * ROW_HEIGHT;
      if (top < offset) return Math.floor(top / scale);
      return top + ROW_HEIGHT > offset + viewHeight ? Math.ceil((top + ROW_HEIGHT - viewHeight) / scale) : scrollTop;
    },
  };
}
