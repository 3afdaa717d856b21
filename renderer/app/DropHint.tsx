import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';

/** Shows, while files are dragged over the window, that they can be let go anywhere. */
export function DropHint(): ReactNode {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragenter' | 'dragleave' | 'drop', next: (depth: number) => number): void => {
      const listener = (event: DragEvent): unknown => event.dataTransfer?.types.includes('Files') && setDepth(next);
      window.addEventListener(type, listener, { capture: true, signal: listening.signal });
    };
    on('dragenter', (depth) => depth + 1);
    on('dragleave', (depth) => Math.max(0, depth - 1));
    on('drop', () => 0);
    return () => listening.abort();
  }, []);
  return (
    depth > 0 && (
      <div className="drop-hint">
        <span>Drop a model, a dataset or a project</span>
      </div>
    )
  );
}
