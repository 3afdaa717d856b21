import { dot, line, rectY, ruleY } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import type { Comparison } from '../../../shared/session/check-up/views';
import { formatShort } from '../../text/numbers';
import { AXIS, COLOURS, FRAME, tick } from '../charts/style';

type Point = [number, number];

const TRAINED_LINE = { stroke: COLOURS.trained, strokeWidth: 1.5, strokeDasharray: '4 3' };
const diagonal = (ends: number[]) => line(ends, { x: (end) => end, y: (end) => end, stroke: COLOURS.guide });

export function rocPlot(curve: Point[], asTrained: Point[] = []): PlotOptions {
  const rate = { ...AXIS, domain: [0, 1], ticks: 5 };
  return {
    ...FRAME,
    x: { ...rate, label: 'False positive rate' },
    y: { ...rate, label: 'True positive rate' },
    marks: [diagonal([0, 1]), line(curve, { stroke: COLOURS.line, strokeWidth: 2 }), line(asTrained, TRAINED_LINE)],
  };
}

/** As trained, only the points that a treatment has moved are drawn. */
export function scatterPlot(points: Point[], asTrained: Point[] = []): PlotOptions {
  const kept = new Set(points.map(String));
  const moved = asTrained.filter((point) => !kept.has(String(point)));
  const values = [...points, ...moved].flat();
  const domain = [Math.min(...values), Math.max(...values)];
  const scale = { ...AXIS, domain, inset: 6, ticks: 5, tickFormat: tick };
  return {
    ...FRAME,
    height: 496,
    marginLeft: 64,
    x: { ...scale, label: 'Actual' },
    y: { ...scale, label: 'Predicted' },
    marks: [
      diagonal(domain),
      dot(points, { r: 2, fill: COLOURS.line, fillOpacity: points.length > 500 ? 0.5 : 0.8 }),
      dot(moved, { r: 2.5, stroke: COLOURS.trained, strokeWidth: 1, strokeOpacity: 0.8 }),
    ],
  };
}

export function histogramPlot({ bins, chosen, asTrained, treated }: Comparison, label: string): PlotOptions {
  const edge = (index: number): number => bins!.from + index * bins!.width;
  const outline = asTrained.histogram!.flatMap((rows, index): Point[] => [
    [edge(index), rows],
    [edge(index + 1), rows],
  ]);
  return {
    ...FRAME,
    x: { ...AXIS, grid: false, label, ticks: 5, tickFormat: tick },
    y: { ...AXIS, label: 'Rows', ticks: 4, tickFormat: (rows: number) => (rows % 1 ? '' : formatShort(rows)) },
    marks: [
      rectY(chosen.histogram, {
        x1: (_, index) => edge(index),
        x2: (_, index) => edge(index + 1),
        y: (rows) => rows,
        fill: COLOURS.bar,
        insetLeft: 0.5,
        insetRight: 0.5,
      }),
      line(treated ? outline : [], TRAINED_LINE),
      ruleY([0], { stroke: COLOURS.guide }),
    ],
  };
}
