import { barX, ruleX, text, tickX } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { Chart } from './Chart';
import { clipLabel, COLOURS, roomFor } from './style';

export interface Bar {
  name: string;
  value: number;
  asTrained?: number;
}

const BAR_HEIGHT = 29;
const ROOM_FOR_FIGURES = 76;

/** Bars across, each with its figure in a column at the right. */
export function Bars({
  label,
  bars,
  format,
}: {
  label: string;
  bars: Bar[];
  format(value: number): string;
}): ReactNode {
  const names = bars.map(({ name }) => name);
  const hasSigns = bars.some(({ value }) => value < 0);
  const fill = ({ value }: Bar): string => (hasSigns ? (value < 0 ? COLOURS.down : COLOURS.up) : COLOURS.bar);
  return (
    <Chart
      label={`${label}: ${bars.map(({ name, value }) => `${name} ${format(value)}`).join(', ')}`}
      options={() => ({
        height: bars.length * BAR_HEIGHT + 8,
        margin: 4,
        marginLeft: roomFor(names),
        marginRight: ROOM_FOR_FIGURES,
        // Plot would stretch a domain of 0 alone, and its bars, over the whole width.
        x: { axis: null, domain: bars.some(({ value, asTrained }) => value || asTrained) ? undefined : [0, 1] },
        y: {
          type: 'band',
          domain: names,
          label: null,
          tickSize: 0,
          tickPadding: 8,
          tickFormat: clipLabel,
          padding: 0.4,
        },
        color: { type: 'identity' },
        marks: [
          barX(bars, { y: 'name', x: 'value', fill, rx: 2, title: 'name' }),
          ruleX([0], { stroke: COLOURS.guide }),
          tickX(bars, { y: 'name', x: 'asTrained', stroke: COLOURS.trained, strokeWidth: 2, inset: -2 }),
          text(bars, {
            y: 'name',
            text: ({ value }: Bar) => format(value),
            frameAnchor: 'right',
            fontVariant: 'tabular-nums',
            dx: ROOM_FOR_FIGURES - 2,
            fill: COLOURS.text,
          }),
        ],
      })}
    />
  );
}
