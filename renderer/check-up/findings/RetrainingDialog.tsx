import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Finding } from '../../../shared/inspect/findings/finding';
import { Dialog } from '../../components/Dialog';
import { Segmented } from '../../components/Segmented';
import { desktop } from '../../desktop';

type Lines = NonNullable<Finding['retraining']>;

const LANGUAGES = [
  { value: 'scala', label: 'Scala' },
  { value: 'python', label: 'PySpark' },
] as const;

export function RetrainingDialog({ lines, onClose }: { lines: Lines; onClose: () => void }): ReactNode {
  const [language, setLanguage] = useState<keyof Lines>('scala');
  return (
    <Dialog
      wide
      title="Train it again"
      about="These stages declare the kinds marked in Columns, restore missing values and keep every vector dense."
      confirm="Copy"
      onConfirm={() => desktop.request('copyText', { text: lines[language] })}
      onClose={onClose}
    >
      <div className="row">
        <Segmented label="Language" value={language} options={LANGUAGES} onChange={setLanguage} />
      </div>
      <pre className="retraining" role="group" aria-label="Lines to copy" tabIndex={0}>
        {lines[language]}
      </pre>
    </Dialog>
  );
}
