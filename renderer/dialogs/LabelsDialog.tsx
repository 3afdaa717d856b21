import { useState } from 'react';
import type { ReactNode } from 'react';
import { chooseForModel } from '../choices/choose';
import { Button } from '../components/Button';
import { Dialog } from '../components/Dialog';
import { useData, useOverview } from '../engine/queries';
import { FromColumn } from './FromColumn';
import { faultOfLines, fromLines, toLines } from './lines';
import { LinesEditor } from './LinesEditor';

export function LabelsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const overview = useOverview().value;
  const target = useData().value?.columns[overview?.target ?? -1]?.name;
  const current = overview?.result.labels ?? [];
  const [text, setText] = useState(() => toLines(current));
  const [source, setSource] = useState<string>();
  const labels = fromLines(text);
  const fault = labels.length ? faultOfLines(labels, current.length) : undefined;
  const apply = (): void =>
    chooseForModel({ labels: labels.length ? labels : undefined, ...(!target && source && { target: source }) });
  function take(values: string[], column: string): void {
    setText(toLines(values));
    setSource(column);
  }
  return (
    <Dialog
      title="Class labels"
      about="A name for each class index, in the order of training. Empty the list to go back to the model’s own."
      onConfirm={fault ? undefined : apply}
      onClose={onClose}
    >
      <LinesEditor
        label="Class labels"
        text={text}
        onChange={setText}
        first={0}
        expected={current.length}
        fault={fault}
      />
      <div className="row wrap">
        <FromColumn likely={target} onValues={take} />
        {labels.length === 2 && <Button onClick={() => setText(toLines([labels[1]!, labels[0]!]))}>Swap</Button>}
      </div>
    </Dialog>
  );
}
