import { useState } from 'react';
import type { ReactNode } from 'react';
import { chooseForData } from '../choices/choose';
import { Dialog } from '../components/Dialog';
import { useData } from '../engine/queries';
import { distinctNames } from '../load/header-names';
import { useStore } from '../store/store';
import { faultOfLines, fromLines, toLines } from './lines';
import { LinesEditor } from './LinesEditor';

export function ColumnNamesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const data = useData().value;
  const given = useStore((state) => state.draft.data?.columns);
  const header = data?.reading.header ? data.columns.map(({ name }) => name) : undefined;
  const [text, setText] = useState(() => toLines(given ?? distinctNames(header ?? [])));
  const names = fromLines(text);
  const expected = data?.columns.length;
  const fault = names.length ? faultOfLines(names, expected) : undefined;
  // Under other names, the header could be taken for a row.
  const apply = (): void =>
    chooseForData({ columns: names.length ? names : undefined, ...(header && { header: true }) });
  return (
    <Dialog
      title="Column names"
      about={
        <span className="clip">The first row reads: {data?.firstRows[0]?.slice(0, 8).join(', ').slice(0, 60)}</span>
      }
      onConfirm={fault ? undefined : apply}
      onClose={onClose}
    >
      <LinesEditor label="Column names" text={text} onChange={setText} first={1} expected={expected} fault={fault} />
    </Dialog>
  );
}
