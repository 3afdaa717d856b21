import type { ReactNode } from 'react';
import { Button } from '../components/Button';
import { Notice, ProblemNotice } from '../components/Notice';
import type { Tone } from '../components/Notice';
import { desktop } from '../desktop';
import { useRunning } from '../engine/activities';
import { useStore } from '../store/store';
import { formatBytes, formatCount, formatNumber } from '../text/numbers';
import { fileName } from '../text/paths';
import type { SavedPmml } from '../../shared/session/views';

function verdictOf({ readBack }: SavedPmml): { tone: Tone; headline: string; detail: string } {
  if (!readBack) return { tone: 'info', headline: 'Saved, with no rows compared', detail: 'That takes a dataset.' };
  const { rows, agreeing, largestDifference } = readBack;
  const headline = `${formatCount(agreeing)} of ${formatCount(rows)} rows agree`;
  const difference = `Largest difference from the preview: ${formatNumber(largestDifference)}.`;
  return agreeing === rows
    ? { tone: 'good', headline, detail: difference }
    : { tone: 'bad', headline, detail: `${difference} Do not deploy this file.` };
}

function Verdict(): ReactNode {
  const last = useStore((state) => state.lastExport);
  const outdated = useStore((state) => state.lastExport?.draft !== state.draft);
  const saving = useRunning('savePmml');
  if (last?.problem && !outdated) return <ProblemNotice problem={last.problem} />;
  if (!last?.saved || outdated) {
    const headline = saving
      ? 'Saving and checking…'
      : last?.saved
        ? `Choices have changed since ${fileName(last.out)} was saved`
        : 'Not saved yet';
    return (
      <Notice tone={last?.saved ? 'warn' : 'info'}>
        <h2>{headline}</h2>
        <p className="soft">
          On saving, the file is read back, and every row is scored with it and compared with the preview.
        </p>
      </Notice>
    );
  }
  const { tone, headline, detail } = verdictOf(last.saved);
  return (
    <Notice
      tone={tone}
      actions={<Button onClick={() => desktop.request('showInFolder', { path: last.out })}>Show in folder</Button>}
    >
      <h2 className="number">{headline}</h2>
      <p className="soft">
        Saved {fileName(last.out)} ({formatBytes(last.saved.bytes)}). {detail}
      </p>
    </Notice>
  );
}

export function ExportResult(): ReactNode {
  return (
    <div className="banners">
      <Verdict />
    </div>
  );
}
