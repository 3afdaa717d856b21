import type { ReactNode } from 'react';
import type { ReadBack } from '../../shared/job/convert/read-back/read-back';
import { Button } from '../components/Button';
import { Notice, ProblemNotice } from '../components/Notice';
import { desktop } from '../desktop';
import { useRunning } from '../engine/activities';
import { useStore } from '../store/store';
import { formatBytes, formatCount, formatNumber } from '../text/numbers';
import { fileName } from '../text/paths';

export function verdictOf({ rows, agreeing, roundedApart, largestDifference, madeUpRows }: ReadBack): {
  headline: string;
  detail: string;
} {
  const headline = `${formatCount(agreeing)} of ${formatCount(rows)} ${madeUpRows ? 'made-up rows' : 'rows'} agree`;
  const sentences = [
    madeUpRows && 'With no dataset, the rows were made from the model’s levels and thresholds.',
    agreeing < rows &&
      `The others are near ties, which an engine’s double arithmetic tips the other way: row ${roundedApart.join(', ')}.`,
    `Largest difference from the preview: ${formatNumber(largestDifference)}.`,
  ];
  return { headline, detail: sentences.filter(Boolean).join(' ') };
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
