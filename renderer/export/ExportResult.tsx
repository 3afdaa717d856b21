import type { ReactNode } from 'react';
import { WayToMend } from '../app/WayToMend';
import { Button } from '../components/Button';
import { Notice, ProblemNotice } from '../components/Notice';
import { desktop } from '../desktop';
import { useRunning } from '../engine/activities';
import { useStore } from '../store/store';
import { formatBytes } from '../text/numbers';
import { fileName } from '../text/paths';
import { EarlierLocations } from './EarlierLocations';
import { verdictOf } from './verdict';

function Verdict(): ReactNode {
  const last = useStore((state) => state.lastExport);
  const outdated = useStore((state) => state.lastExport?.draft !== state.draft);
  const saving = useRunning('savePmml');
  if (last?.problem && !outdated)
    return <ProblemNotice problem={last.problem} actions={<WayToMend {...last.problem} />} />;
  if (!last?.saved || outdated) {
    const headline = saving
      ? 'Saving and checking…'
      : last?.saved
        ? `Choices have changed since ${fileName(last.out)} was saved`
        : 'Not saved yet';
    return (
      <Notice tone={last?.saved ? 'warn' : 'info'} actions={!saving && <EarlierLocations />}>
        <h2>{headline}</h2>
        <p className="soft">The saved file is read back, and its answers are compared with the preview’s.</p>
      </Notice>
    );
  }
  const { readBack, bytes, zipPath, sparkJobPath } = last.saved;
  const { headline, detail } = verdictOf(readBack);
  return (
    <Notice
      tone={readBack.agreeing === readBack.rows ? 'good' : 'warn'}
      actions={<Button onClick={() => desktop.request('showInFolder', { path: last.out })}>Show in folder</Button>}
    >
      <h2 className="number">{headline}</h2>
      <p className="soft">
        Saved {fileName(last.out)} ({formatBytes(bytes)}){zipPath && ' and a zipped copy'}.
        {sparkJobPath && ` The PySpark job is ${fileName(sparkJobPath)}.`} {detail}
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
