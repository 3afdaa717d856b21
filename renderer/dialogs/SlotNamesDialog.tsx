import { useState } from 'react';
import type { ReactNode } from 'react';
import type { DataView, Overview } from '../../shared/session/views';
import { all, renameFields, setModel } from '../choices/edits';
import { chooseFile } from '../choices/files';
import { Button } from '../components/Button';
import { Dialog } from '../components/Dialog';
import { SelectField } from '../components/Field';
import { plainOptions } from '../components/Select';
import { useData, useOverview } from '../engine/queries';
import { edit, useStore } from '../store/store';
import { countOf } from '../text/numbers';
import { faultOfLines, fromLines, toLines } from './lines';
import { LinesEditor } from './LinesEditor';

/** The names that the slots have now, from the model or a feature map. */
function currentNames({ slots, fields }: Overview): string[] {
  if (!slots?.named) return [];
  const named = fields.flatMap(({ field: { name }, trained }) =>
    (trained.slots ?? []).map(({ index, level }) => ({ index, name: level === undefined ? name : `${name}=${level}` })),
  );
  return named.sort((a, b) => a.index - b.index).map(({ name }) => name);
}

/** A field whose name is nowhere in the new list was renamed, and did not move to another slot. */
function renamesOf(overview: Overview | undefined, names: string[], first: number): Map<string, string> {
  const listed = new Set(names);
  const pairs = (overview?.fields ?? []).flatMap(({ field, trained: { slots: [slot] = [] } }): [string, string][] => {
    const name = slot && slot.level === undefined ? names[slot.index - first] : undefined;
    return name && !name.includes('=') && !listed.has(field.name) ? [[field.name, name]] : [];
  });
  return new Map(pairs);
}

function featureColumns(data: DataView | undefined, target: number | undefined): string[] {
  return data?.columns.filter(({ vector }, index) => !vector && index !== target).map(({ name }) => name) ?? [];
}

/** `slots` is 0 while the model cannot be built, and so cannot say how many it has. */
export function SlotNamesDialog({ slots, onClose }: { slots: number; onClose: () => void }): ReactNode {
  const overview = useOverview().value;
  const model = useStore((state) => state.draft.model);
  const columns = featureColumns(useData().value, overview?.target);
  const [text, setText] = useState(() =>
    toLines(Array.isArray(model?.names) ? model.names : overview ? currentNames(overview) : []),
  );
  const usualFirst = model?.firstIndex ?? overview?.slots?.firstSlot ?? 0;
  const [first, setFirst] = useState(usualFirst);
  const names = fromLines(text);
  const expected = slots && slots + usualFirst - first;
  // Some models record only the slots up to the last that they use, so a longer list is for the engine to judge.
  const fault = names.length ? faultOfLines(names, Math.max(expected, names.length)) : undefined;
  const apply = (): void =>
    edit(
      all(
        setModel({ names: names.length ? names : undefined, ...(first !== usualFirst && { firstIndex: first }) }),
        renameFields(renamesOf(overview, names, first)),
      ),
    );
  return (
    <Dialog
      title="Slot names"
      about={`Name the model’s ${expected ? countOf(expected, 'slot') : 'slots'} in the order of training; “column=value” is a 0/1 indicator of that column.`}
      onConfirm={fault ? undefined : apply}
      onClose={onClose}
    >
      <LinesEditor label="Slot names" text={text} onChange={setText} first={first} expected={expected} fault={fault} />
      <div className="row bottom">
        {columns.length > 0 && (
          <Button onClick={() => setText(toLines(columns.slice(0, expected || undefined)))}>
            Use the dataset’s columns
          </Button>
        )}
        <Button onClick={async () => (await chooseFile('names')) && onClose()}>Open a feature map…</Button>
        <span className="grow" />
        <SelectField
          label="First slot"
          placeholder={String(first)}
          value={first}
          options={plainOptions<number>([0, 1])}
          onChange={setFirst}
        />
      </div>
    </Dialog>
  );
}
