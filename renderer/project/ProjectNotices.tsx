import type { ReactNode } from 'react';
import type { FileNotice, Typing } from '../../shared/ipc/desktop';
import { resetsIn } from '../choices/resets';
import type { Reset } from '../choices/resets';
import { Button } from '../components/Button';
import { CopyButton } from '../components/CopyButton';
import { Notice } from '../components/Notice';
import { undo, useStore } from '../store/store';
import { inWindowWords } from '../text/controls';
import { fileName } from '../text/paths';
import { acknowledge, dismissRecovery, dismissReset, findFile, showRefusals, useDocument } from './document';
import type { Refusal } from './document';

const LIST = new Intl.ListFormat('en-GB');

function Missing({ path }: FileNotice): ReactNode {
  const actions = (
    <>
      <Button onClick={() => findFile(path, 'file')}>Find file…</Button>
      <Button onClick={() => findFile(path, 'folder')}>Find folder…</Button>
    </>
  );
  return (
    <Notice tone="warn" actions={actions}>
      <p>
        <strong>{fileName(path)}</strong> has been moved or deleted. Find it to go on with the same choices.
      </p>
      <p className="soft">It was at {path}</p>
    </Notice>
  );
}

function Changed({ path }: FileNotice): ReactNode {
  return (
    <Notice tone="warn" actions={<Button onClick={() => acknowledge(path)}>Use it as it is</Button>}>
      <p>
        <strong>{fileName(path)}</strong> has changed since the project was saved, so predictions may differ.
      </p>
      <p className="soft">Statistics that the project keeps are not computed again.</p>
    </Notice>
  );
}

function Recovered({ typing }: { typing: Typing }): ReactNode {
  return (
    <Notice tone="info" actions={<Button onClick={dismissRecovery}>Dismiss</Button>}>
      <p>Modelport ended before your last changes were saved. They have been recovered.</p>
      {typing.map(({ label, text }) => (
        <p key={label} className="row soft">
          <span className="clip">
            Typed in “{label}” and not applied: <strong>{text.slice(0, 200).replaceAll('\n', ', ')}</strong>
          </span>
          <CopyButton what={`what was typed in ${label}`} text={text} />
        </p>
      ))}
    </Notice>
  );
}

function WasReset({ before, steps, files, choices }: Reset): ReactNode {
  function goBack(): void {
    for (let step = 0; step < steps; step++) undo();
  }
  const actions = (
    <>
      <Button onClick={goBack}>{steps === 1 ? 'Undo this step' : `Undo ${steps} steps`}</Button>
      <Button onClick={() => dismissReset(before)}>Dismiss</Button>
    </>
  );
  return (
    <Notice tone="warn" actions={actions}>
      <p>
        Choosing <strong>{LIST.format(files.map(fileName))}</strong> reset {LIST.format(choices)}.
      </p>
      <p className="soft">What was chosen for one file may not fit another. Choose again whatever still applies.</p>
    </Notice>
  );
}

function Refused({ refused }: { refused: Refusal[] }): ReactNode {
  return refused.map(({ path, problem }) => (
    <Notice
      key={path}
      tone="bad"
      actions={<Button onClick={() => showRefusals(refused.filter((other) => other.path !== path))}>Dismiss</Button>}
    >
      <p>
        <strong>{fileName(path)}</strong> was not loaded. {inWindowWords(problem.cause)}
      </p>
      <p className="soft">{inWindowWords(problem.remedy)}</p>
    </Notice>
  ));
}

/** What happened to the project or its files that the analyst did not ask for. */
export function ProjectNotices(): ReactNode {
  const { notices, recovered, typing, acknowledged, dismissedResets, refused } = useDocument();
  const [past, draft] = [useStore((state) => state.past), useStore((state) => state.draft)];
  const resets = resetsIn(past, draft).filter(({ before }) => !dismissedResets.includes(before));
  const shown = notices.filter(({ path, state }) => state === 'missing' || !acknowledged.includes(path));
  const interrupted = recovered || typing.length > 0;
  if (!interrupted && shown.length + resets.length + refused.length === 0) return null;
  return (
    <section className="banners" aria-label="Project notices">
      {interrupted && <Recovered typing={typing} />}
      <Refused refused={refused} />
      {resets.map((reset) => (
        <WasReset key={past.length - reset.steps} {...reset} />
      ))}
      {shown.map((notice) =>
        notice.state === 'missing' ? (
          <Missing key={notice.path} {...notice} />
        ) : (
          <Changed key={notice.path} {...notice} />
        ),
      )}
    </section>
  );
}
