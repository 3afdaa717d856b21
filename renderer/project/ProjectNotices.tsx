import type { ReactNode } from 'react';
import type { FileNotice } from '../../shared/ipc/desktop';
import { Button } from '../components/Button';
import { Notice } from '../components/Notice';
import { fileName } from '../text/paths';
import { acknowledge, findFile, useDocument } from './document';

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
      <p className="soft">Means, medians and modes that the project keeps are not computed again.</p>
    </Notice>
  );
}

/** What happened to the project or its files while it was closed. */
export function ProjectNotices(): ReactNode {
  const { notices, recovered, acknowledged } = useDocument();
  const shown = notices.filter(({ path, state }) => state === 'missing' || !acknowledged.includes(path));
  if (!recovered && shown.length === 0) return null;
  return (
    <section className="banners" aria-label="Project notices">
      {recovered && (
        <Notice
          tone="info"
          actions={<Button onClick={() => useDocument.setState({ recovered: false })}>Dismiss</Button>}
        >
          Modelport ended before your last changes were saved. They have been recovered.
        </Notice>
      )}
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
