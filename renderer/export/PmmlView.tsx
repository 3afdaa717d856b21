import { useVirtualizer } from '@tanstack/react-virtual';
import { useMemo, useRef } from 'react';
import type { ReactNode } from 'react';
import { WayToMend } from '../app/WayToMend';
import { classes } from '../components/classes';
import { ProblemNotice } from '../components/Notice';
import { useEngine } from '../engine/answers';
import { useStore } from '../store/store';

const LINE_HEIGHT = 19;

/** Splits a line so that tags and quoted values are the odd pieces. */
const TOKEN = /("[^"]*"|<[/?]?[\w:.-]+|[/?]?>)/;

function highlight(line: string): ReactNode {
  return line.split(TOKEN).map((piece, at) =>
    at % 2 ? (
      <span key={at} className={piece.startsWith('"') ? 'xml-value' : 'xml-tag'}>
        {piece}
      </span>
    ) : (
      piece
    ),
  );
}

/** The start of the document that Save would write. */
export function PmmlView(): ReactNode {
  const draft = useStore((state) => state.draft);
  const { value, fresh, problem } = useEngine('pmmlText', draft.model && { project: { ...draft, model: draft.model } });
  const lines = useMemo(
    () =>
      value ? [...value.text.trimEnd().split('\n'), ...(value.cut ? ['… The saved file goes on from here.'] : [])] : [],
    [value],
  );
  const scroller = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 20,
    paddingStart: 10,
    paddingEnd: 10,
  });
  if (problem) {
    return (
      <div className="banners">
        <ProblemNotice problem={problem} actions={<WayToMend {...problem} />} />
      </div>
    );
  }
  return (
    <div
      ref={scroller}
      className={classes('xml code', !fresh && 'stale')}
      role="region"
      aria-label="PMML"
      aria-busy={!fresh}
      tabIndex={0}
    >
      <div style={{ height: virtual.getTotalSize() }}>
        {virtual.getVirtualItems().map(({ index, start }) => (
          <div key={index} className="xml-line" data-line={index + 1} style={{ top: start }}>
            {highlight(lines[index]!)}
          </div>
        ))}
      </div>
    </div>
  );
}
