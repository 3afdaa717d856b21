import { Boxes, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { chooseFile } from '../choices/files';
import { Button } from '../components/Button';

export const INPUTS = {
  model: {
    Icon: Boxes,
    title: 'Model',
    noun: 'model',
    formats: 'A saved Spark pipeline, an XGBoost booster, a Hivemall table or a PMML file.',
  },
  data: {
    Icon: Table2,
    title: 'Dataset',
    noun: 'dataset',
    formats: 'CSV or other delimited text, Parquet, Excel or LibSVM, to preview and check the result.',
  },
};

export function DropZone({ purpose }: { purpose: keyof typeof INPUTS }): ReactNode {
  const { Icon, title, noun, formats } = INPUTS[purpose];
  return (
    <section className="drop-zone" data-drop={purpose} aria-label={title}>
      <span className="file-icon">
        <Icon />
      </span>
      <h2>Drop a {noun} here</h2>
      <p className="faint">{formats}</p>
      <div className="row">
        <Button onClick={() => chooseFile(purpose)}>Choose file…</Button>
        <Button onClick={() => chooseFile(purpose, 'folder')}>Choose folder…</Button>
      </div>
    </section>
  );
}
