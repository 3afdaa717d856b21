import { CircleCheck, Hourglass, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import type { Finding, Remedy } from '../../../shared/inspect/findings/finding';
import { all, setFields, setModel } from '../../choices/edits';
import { Button, IconButton } from '../../components/Button';
import { classes } from '../../components/classes';
import { Empty } from '../../components/Empty';
import { ProblemNotice } from '../../components/Notice';
import { SidePanel } from '../../components/SidePanel';
import { edit, showFindings, showRows, useStore } from '../../store/store';
import { FINDINGS_BUTTON } from './FindingsButton';
import { FindingText } from './FindingText';
import { RetrainingDialog } from './RetrainingDialog';
import { useFindings } from './use-findings';

const MOST_FIELDS = 12;

/** The remedy's button goes with its finding, so the focus needs a place to stay. */
const focusButton = (): void => document.getElementById(FINDINGS_BUTTON)?.focus();

function apply({ model = {}, fields = {} }: Remedy): void {
  edit(all(setModel(model), ...Object.entries(fields).map(([name, options]) => setFields([name], options))));
  focusButton();
}

function Actions({ finding: { remedy, filter, retraining }, fresh }: { finding: Finding; fresh: boolean }): ReactNode {
  const [showsLines, setShowsLines] = useState(false);
  if (!remedy && !filter && !retraining) return null;
  return (
    <div className="row wrap">
      {remedy && (
        <Button disabled={!fresh} onClick={() => apply(remedy)}>
          {remedy.label}
        </Button>
      )}
      {retraining && <Button onClick={() => setShowsLines(true)}>Lines to retrain…</Button>}
      {filter && (
        <Button look="link" onClick={() => showRows(filter)}>
          Show the rows
        </Button>
      )}
      {retraining && showsLines && <RetrainingDialog lines={retraining} onClose={() => setShowsLines(false)} />}
    </div>
  );
}

function Findings(): ReactNode {
  const { value, fresh, problem } = useFindings();
  const hasData = useStore((state) => state.draft.data?.path !== undefined);
  if (problem) {
    return (
      <div className="section">
        <ProblemNotice problem={problem} />
      </div>
    );
  }
  if (!value) {
    return (
      <Empty icon={Hourglass} title="Not checked yet">
        The findings come when the model has been read and matched to the dataset.
      </Empty>
    );
  }
  return (
    <div className={classes(!fresh && 'stale')} aria-busy={!fresh}>
      {value.map((finding) => (
        <FindingText key={finding.title + finding.message} finding={finding} most={MOST_FIELDS}>
          <Actions finding={finding} fresh={fresh} />
        </FindingText>
      ))}
      {!value.length && (
        <Empty icon={CircleCheck} title="No findings">
          None of the faults that Modelport looks for is there.
        </Empty>
      )}
      {!hasData && (
        <p className="section faint small">Only the model has been checked. With a dataset, its rows are too.</p>
      )}
    </div>
  );
}

function close(): void {
  showFindings(false);
  focusButton();
}

/** Wherever the focus is, unless Escape has something nearer to close or clear. */
function closeOnEscape({ key, defaultPrevented }: KeyboardEvent): void {
  if (key !== 'Escape' || defaultPrevented) return;
  if (!document.querySelector('dialog[open], :popover-open, [type="search"]:focus:not(:placeholder-shown)')) close();
}

export function FindingsPanel(): ReactNode {
  const open = useStore((state) => state.findingsOpen && state.draft.model !== undefined);
  useEffect(() => {
    if (!open) return;
    window.addEventListener('keydown', closeOnEscape);
    return () => window.removeEventListener('keydown', closeOnEscape);
  }, [open]);
  if (!open) return null;
  return (
    <SidePanel title="Findings" extra={<IconButton icon={X} label="Close the findings" onClick={close} />}>
      <Findings />
    </SidePanel>
  );
}
