import { useState } from 'react';
import type { ReactNode } from 'react';
import { entryOf } from '../../shared/project/dictionary';
import { changeFields } from '../choices/edits';
import { Dialog } from '../components/Dialog';
import { Select } from '../components/Select';
import { useData } from '../engine/queries';
import { edit, useStore } from '../store/store';
import { formatCount } from '../text/numbers';

interface MatchDialogProps {
  fields: string[];
  /** A column for some of the fields, for the analyst to confirm. */
  proposal?: Record<string, string>;
  onClose: () => void;
}

/** Each list holds every column, so only so many fields are asked about at a time. */
const MOST_OPTIONS = 20_000;

export function MatchDialog({ fields, proposal, onClose }: MatchDialogProps): ReactNode {
  const columns = useData().value?.columns ?? [];
  const chosen = useStore((state) => state.draft.fields);
  const asked = fields.slice(0, Math.ceil(MOST_OPTIONS / (columns.length + 1)));
  const [matches, setMatches] = useState(
    () => new Map(asked.map((name) => [name, entryOf(proposal, name) ?? entryOf(chosen, name)?.column])),
  );
  const options = [
    { value: undefined, label: 'The column of the same name' },
    ...columns.map(({ name }) => ({ value: name, label: name || '(no name)' })),
  ];
  const proposed = asked.some((name) => entryOf(proposal, name));
  return (
    <Dialog
      title="Match inputs to columns"
      about={
        proposed
          ? 'These matches are guesses from spelling and position. Check each one.'
          : 'Say which of the dataset’s columns holds each input.'
      }
      confirm="Confirm"
      onConfirm={() => edit(changeFields(asked, (field, name) => ({ ...field, column: matches.get(name) })))}
      onClose={onClose}
      footer={
        asked.length < fields.length && (
          <span className="hint">{formatCount(fields.length - asked.length)} more follow.</span>
        )
      }
    >
      <div className="matches">
        {asked.map((name) => (
          <label key={name}>
            <span className="clip">{name}</span>
            <Select
              aria-label={`Column for ${name}`}
              placeholder={matches.get(name)}
              value={matches.get(name)}
              options={options}
              onChange={(column) => setMatches(new Map(matches).set(name, column))}
            />
          </label>
        ))}
      </div>
    </Dialog>
  );
}
