import { History } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { MouseEvent, ReactNode } from 'react';
import { Button } from '../components/Button';
import { Popover } from '../components/Popover';
import { desktop } from '../desktop';
import { useStore } from '../store/store';
import { fileName } from '../text/paths';
import { savePmml } from './save-pmml';

/** Each opens the system's Save dialog at that file, so that the dialog still asks before replacing it. */
export function EarlierLocations(): ReactNode {
  const [paths, setPaths] = useState<string[]>([]);
  const last = useStore((state) => state.lastExport);
  useEffect(() => void desktop.request('listExports', {}).then(setPaths), [last]);
  if (!paths.length) return null;

  function saveTo(event: MouseEvent, path: string): void {
    event.currentTarget.closest<HTMLElement>('[popover]')!.hidePopover();
    void savePmml(path);
  }
  return (
    <Popover
      label="Earlier locations"
      opener={(attributes) => (
        <Button icon={History} {...attributes}>
          Earlier locations
        </Button>
      )}
    >
      <p className="hint">Opens the Save dialog there.</p>
      {paths.map((path) => (
        <button key={path} type="button" className="location" title={path} onClick={(event) => saveTo(event, path)}>
          <strong className="clip">{fileName(path)}</strong>
          <span className="faint small clip">{path.slice(0, -fileName(path).length)}</span>
        </button>
      ))}
    </Popover>
  );
}
