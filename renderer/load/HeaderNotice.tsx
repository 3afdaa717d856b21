import type { ReactNode } from 'react';
import type { DataView } from '../../shared/session/views';
import { Button } from '../components/Button';
import { Notice } from '../components/Notice';
import { showDialog } from '../store/store';
import { describeClashes } from './header-names';

export function HeaderNotice({ data: { columns, reading } }: { data: DataView }): ReactNode {
  const clashes = reading.header && describeClashes(columns.map(({ name }) => name));
  if (!clashes) return null;
  return (
    <div className="banners">
      <Notice tone="info" actions={<Button onClick={() => showDialog({ kind: 'columnNames' })}>Name columns…</Button>}>
        {clashes} That matters only if you use them.
      </Notice>
    </div>
  );
}
