import type { ReactNode } from 'react';
import type { DataOptions } from '../../shared/project/data-options';
import type { DataView } from '../../shared/session/views';
import { all, setMarkers } from '../choices/edits';
import { Button } from '../components/Button';
import { edit, showDialog } from '../store/store';

export function ReadingLinks({ data, options }: { data?: DataView; options: DataOptions }): ReactNode {
  const { path, keep, ...overrides } = options;
  return (
    <>
      {(data?.reading.header === false || options.columns) && (
        <Button look="link" onClick={() => showDialog({ kind: 'columnNames' })}>
          Name columns…
        </Button>
      )}
      {Object.keys(overrides).length > 0 && (
        <Button
          look="link"
          onClick={() => edit(all(setMarkers(undefined), (draft) => ({ ...draft, data: { path, keep } })))}
        >
          Reset options
        </Button>
      )}
    </>
  );
}
