import type { ReactNode } from 'react';
import type { FileNotice, Typing } from '../../shared/ipc/desktop';
import { Button } from '../components/Button';
import { CopyButton } from '../components/CopyButton';
import { Notice } from '../components/Notice';
import { fileName } from '../text/paths';
import { acknowledge, dismissRecovery, findFile, useDocument } from './document';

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

/** What happened to the project or its files while it was closed. */
export function ProjectNotices(): ReactNode {
  const { notices, recovered, typing, acknowledged } = useDocument();
  const shown = notices.filter(({ path, state }) => state === 'missing' || !acknowledged.includes(path));
  const interrupted = recovered || typing.length > 0;
  if (!interrupted && shown.length === 0) return null;
  return (
    <section className="banners" aria-label="Project notices">
      {interrupted && <Recovered typing={typing} />}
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
