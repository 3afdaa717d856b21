import { Columns3, Download } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../components/Button';
import { SaveNotice } from '../components/SaveNotice';
import type { Saved } from '../components/SaveNotice';
import { Select } from '../components/Select';
import { useRunning } from '../engine/activities';
import { finishTyping, showClass, showError, useStore } from '../store/store';
import { ArrangeDialog } from './ArrangeDialog';
import type { DataColumnChoice } from './data-columns';
import { Filters } from './Filters';
import { ERROR_TITLES, hasErrors } from './row-columns';
import { savePredictions } from './save-predictions';
import type { TabProps } from './tabs';

function ErrorSelect(): ReactNode {
  const shown = useStore((state) => state.shownError);
  const measures = (['signed', 'absolute', 'relative'] as const).map((value) => ({
    value,
    label: ERROR_TITLES[value],
  }));
  const options = [...measures, { value: undefined, label: 'No error' }];
  return <Select aria-label="Error to show and export" value={shown} options={options} onChange={showError} />;
}

export function RowsToolbar({ project, overview, columns }: TabProps & { columns: DataColumnChoice[] }): ReactNode {
  const shownClass = useStore((state) => state.shownClass);
  const saving = useRunning('savePredictions');
  const [saved, setSaved] = useState<Saved>();
  const [arranging, setArranging] = useState(false);
  const { labels = [], probabilities } = overview.result;

  async function save(): Promise<void> {
    if (!finishTyping()) return;
    setSaved(await savePredictions(project, hasErrors(overview) ? useStore.getState().shownError : undefined));
  }

  return (
    <>
      <div className="toolbar">
        <Filters overview={overview} />
        <div className="row push">
          {hasErrors(overview) && <ErrorSelect />}
          {probabilities.length > 0 && (
            <Select
              aria-label="Probabilities to show"
              placeholder="All probabilities"
              value={shownClass}
              options={[
                { value: undefined, label: 'All probabilities' },
                ...labels.map((value) => ({ value, label: `Only P(${value})` })),
                { value: null, label: 'No probabilities' },
              ]}
              onChange={showClass}
            />
          )}
          <Button
            icon={Columns3}
            aria-label="Columns…"
            title="Choose the columns to show"
            onClick={() => setArranging(true)}
          >
            <span className="when-wide">Columns…</span>
          </Button>
          <Button
            icon={Download}
            aria-label="Export predictions…"
            title="Export predictions"
            busy={saving}
            onClick={save}
          >
            <span>
              Export<span className="when-wide"> predictions</span>…
            </span>
          </Button>
        </div>
      </div>
      {arranging && <ArrangeDialog columns={columns} onClose={() => setArranging(false)} />}
      {saved && (
        <div className="banners">
          <SaveNotice saved={saved} onDismiss={() => setSaved(undefined)} />
        </div>
      )}
    </>
  );
}
