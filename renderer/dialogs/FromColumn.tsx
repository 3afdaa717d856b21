import { useState } from 'react';
import type { ReactNode } from 'react';
import { Select } from '../components/Select';
import { problemOf, run } from '../engine/activities';
import { useData } from '../engine/queries';
import { useStore } from '../store/store';

interface FromColumnProps {
  /** The name of the column to offer first. */
  likely?: string;
  onValues: (values: string[], column: string) => void;
}

/** Fetches the distinct values of a column that the analyst picks. */
export function FromColumn({ likely, onValues }: FromColumnProps): ReactNode {
  const columns = useData().value?.columns;
  const data = useStore((state) => state.draft.data);
  const [complaint, setComplaint] = useState<string>();
  if (!columns) return null;

  async function take(column: number): Promise<void> {
    const outcome = await run('values', { project: { format: 1, data }, column });
    setComplaint(problemOf(outcome)?.cause);
    if (outcome.status === 'done') onValues(outcome.value, columns![column]!.name);
  }

  const options = columns.flatMap(({ name, vector }, value) => (vector ? [] : { value, label: name }));
  options.sort((a, b) => Number(b.label === likely) - Number(a.label === likely));
  return (
    <>
      <Select
        aria-label="Take the values of a column"
        placeholder="Take a column’s values, sorted…"
        value={-1}
        options={options}
        onChange={take}
      />
      {complaint && <p className="hint bad">{complaint}</p>}
    </>
  );
}
