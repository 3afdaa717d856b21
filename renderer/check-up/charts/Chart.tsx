import './charts.css';
import { plot } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import { useLayoutEffect, useRef } from 'react';
import type { ReactNode } from 'react';

/** Outside the page, as in the report, a chart has no room to measure. */
const DETACHED_WIDTH = 420;

interface ChartProps {
  /** What it shows, for those who cannot see it. */
  label: string;
  options: (width: number) => PlotOptions;
}

function draw({ label, options }: ChartProps, width: number): Element {
  const svg = plot({ width, ...options(width) });
  // The page allows no inline style sheet, so charts.css stands in for Plot's.
  svg.querySelector('style')?.remove();
  for (const part of svg.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', label);
  return svg;
}

/** An Observable Plot as wide as its place. Colours are CSS variables, so a change of theme needs no redrawing. */
export function Chart({ label, options }: ChartProps): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = place.current!;
    let drawn: number | undefined;
    function redraw(): void {
      const width = element.clientWidth || DETACHED_WIDTH;
      if (width !== drawn) element.replaceChildren(draw({ label, options }, (drawn = width)));
    }
    redraw();
    let frame = 0;
    const observer = new ResizeObserver(() => (frame = requestAnimationFrame(redraw)));
    observer.observe(element);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [label, options]);
  return <div ref={place} className="chart" />;
}
