import { useState } from 'react';
import type { ReactNode } from 'react';
import { entryOf } from '../../shared/project/dictionary';
import { changeFields } from '../choices/edits';
import { Dialog } from '../components/Dialog';
import { SelectField } from '../components/Field';
import { Notice } from '../components/Notice';
import { useOverview } from '../engine/queries';
import { edit, useStore } from '../store/store';
import { FromColumn } from './FromColumn';
import { faultOfLines, fromLines, toLines } from './lines';
import { LinesEditor } from './LinesEditor';

/** The valid levels of one or more fields. For a bare booster, their order gives the codes. */
export function LevelsDialog({ fields, onClose }: { fields: string[]; onClose: () => void }): ReactNode {
  const views = useOverview().value?.fields;
  const chosen = useStore((state) => state.draft.fields);
  const [name, setName] = useState(fields[0]!);
  const [typed, setTyped] = useState(new Map<string, string>());
  const viewOf = (field: string) => views?.find((view) => view.field.name === field);
  const textOf = (field: string): string =>
    typed.get(field) ?? toLines(entryOf(chosen, field)?.levels ?? viewOf(field)?.field.levels ?? []);
  const setText = (text: string): void => setTyped(new Map(typed).set(name, text));
  const areCodes = viewOf(name)?.trained.levelsAreCodes ?? !viewOf(name);

  function apply(): void {
    edit(
      changeFields([...typed.keys()], (options, field) => {
        const levels = fromLines(textOf(field));
        return { ...options, levels: levels.length ? levels : undefined };
      }),
    );
  }

  return (
    <Dialog
      title={fields.length > 1 ? 'Levels' : `Levels of ${name}`}
      about={`A value that is not listed is invalid.${viewOf(name)?.trained.levels ? ' Empty the list to restore the model’s own.' : ''}`}
      onConfirm={[...typed.values()].some((text) => faultOfLines(fromLines(text))) ? undefined : apply}
      onClose={onClose}
    >
      {fields.length > 1 && (
        <SelectField
          label="Column"
          value={name}
          options={fields.map((value) => ({ value, label: textOf(value) ? value : `${value} (no levels yet)` }))}
          onChange={setName}
        />
      )}
      <LinesEditor
        label={`Levels of ${name}`}
        text={textOf(name)}
        onChange={setText}
        first={areCodes ? 0 : 1}
        fault={faultOfLines(fromLines(textOf(name)))}
      />
      <div className="row wrap">
        <FromColumn likely={name} onValues={(values) => setText(toLines(values))} />
      </div>
      {areCodes && (
        <Notice tone="warn">
          Each level’s number must be its code in training. Sorted order gives the codes of pandas only if this dataset
          has exactly the levels of training.
        </Notice>
      )}
    </Dialog>
  );
}
