import './load.css';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { keepFocus } from '../components/keep-focus';
import { useStore } from '../store/store';
import { DataPane } from './DataPane';
import { DropZone } from './DropZone';
import { ModelPane } from './ModelPane';
import { StartingPoints } from './StartingPoints';

export function LoadStep(): ReactNode {
  const model = useStore((state) => state.draft.model);
  const data = useStore((state) => state.draft.data);
  // The button that chose or removed a file goes with it. The file that is still wanted comes next.
  useEffect(
    () => keepFocus(document.querySelector<HTMLElement>('.drop-zone button')),
    [model?.path, model?.preprocess, data?.path],
  );
  if (!model && !data?.path) {
    return (
      <div className="welcome">
        <div className="pair">
          <DropZone purpose="model" />
          <DropZone purpose="data" />
        </div>
        <StartingPoints />
      </div>
    );
  }
  return (
    <div className="load">
      {model ? <ModelPane options={model} /> : <DropZone purpose="model" />}
      {data?.path ? <DataPane path={data.path} options={data} /> : <DropZone purpose="data" />}
    </div>
  );
}
