import { barX, link, tickX } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import { AXIS, COLOURS, tick } from '../charts/style';

/** The chart stands beside a table, and each of its bands is one of the table's lines. */
export const LINE_HEIGHT = 32;

interface Move {
  line: number;
  from: number;
  to: number;
}

/** The base on the first line, a bar for each contribution, and the total on the last. */
export function waterfallPlot(base: number, contributions: number[]): PlotOptions {
  let total = base;
  const moves = contributions.map((amount, index): Move => ({ line: index + 1, from: total, to: (total += amount) }));
  const ends = [
    { line: 0, to: base },
    { line: moves.length + 1, to: total },
  ];
  const lines = moves.length + 2;
  return {
    height: (lines + 1) * LINE_HEIGHT,
    marginTop: LINE_HEIGHT,
    marginBottom: 0,
    marginLeft: 20,
    marginRight: 20,
    x: { ...AXIS, axis: 'top', label: null, tickSpacing: 64, tickFormat: tick, inset: 4 },
    y: { type: 'band', domain: Array.from({ length: lines }, (_, line) => line), axis: null, padding: 0, round: false },
    color: { type: 'identity' },
    marks: [
      link([ends[0]!, ...moves], {
        x: 'to',
        y1: 'line',
        y2: ({ line }: Move) => line + 1,
        stroke: 'var(--text-faint)',
        strokeWidth: 1,
        dx: -0.5,
      }),
      barX(moves, {
        y: 'line',
        x1: 'from',
        x2: 'to',
        fill: ({ from, to }: Move) => (to < from ? COLOURS.down : COLOURS.up),
        insetTop: 8,
        insetBottom: 8,
      }),
      tickX(ends, { y: 'line', x: 'to', stroke: COLOURS.text, strokeWidth: 3, inset: 7 }),
    ],
  };
}
