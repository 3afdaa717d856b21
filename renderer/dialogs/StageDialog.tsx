import { useState } from 'react';
import type { ReactNode } from 'react';
import { entryOf, withEntry } from '../../shared/project/dictionary';
import type { StageOptions } from '../../shared/project/model-options';
import { setModel } from '../choices/edits';
import { Check } from '../components/Check';
import { Dialog } from '../components/Dialog';
import { Field } from '../components/Field';
import { Facts } from '../components/SidePanel';
import type { StageNeed } from '../store/navigation-slice';
import { edit, useStore } from '../store/store';
import { presetOf, STAGE_PRESETS, unknownParameters } from './stage-presets';

interface StageDialogProps {
  stage: StageNeed;
  onClose: () => void;
}

function Parameters({ stage: { className, parameters } }: Pick<StageDialogProps, 'stage'>): ReactNode {
  const entries = Object.entries(parameters).map(([name, value]): [string, string] => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  return (
    <div className="stage-facts stack" role="group" aria-label="Saved parameters" tabIndex={0}>
      <div className="field">
        <span className="field-label">Class</span>
        <code>{className}</code>
      </div>
      {entries.length > 0 && (
        <div className="field">
          <span className="field-label">Saved parameters</span>
          <Facts entries={entries} />
        </div>
      )}
    </div>
  );
}

/** Asks what a home-made stage does. Opened for an answer that exists, `uid` and `className` are both its key. */
export function StageDialog({ stage, onClose }: StageDialogProps): ReactNode {
  const { uid, className, parameters } = stage;
  const stages = useStore((state) => state.draft.model?.stages);
  const simpleName = className.split('.').at(-1)!;
  const knownAs = [uid, className, simpleName].find((key) => entryOf(stages, key));
  const [answer, setAnswer] = useState(knownAs === undefined ? undefined : entryOf(stages, knownAs));
  const [wholeClass, setWholeClass] = useState(knownAs !== uid);

  const formula = answer && 'sql' in answer ? answer.sql : undefined;
  const unknown = formula && uid !== className ? unknownParameters(formula, parameters) : [];
  const complete = answer && formula?.trim() !== '' && !unknown.length;
  const key = wholeClass ? (knownAs === className ? className : simpleName) : uid;
  const apply = (): void =>
    edit(
      setModel({
        stages: withEntry(wholeClass ? withEntry<StageOptions>(stages, uid, undefined) : stages, key, answer),
      }),
    );
  const hint = unknown.length ? (
    <span className="hint bad">
      This stage has no parameter “{unknown[0]}”. Put one of its own, or a number, in its place.
    </span>
  ) : (
    'Spark SQL for the output column. ${name} stands for one of the stage’s parameters.'
  );
  return (
    <Dialog
      wide
      title={`What does ${simpleName} do?`}
      about="Spark saves a stage’s parameters, not its code. Your answer goes into the project and the PMML’s header."
      onConfirm={complete ? apply : undefined}
      onClose={onClose}
      footer={
        uid !== className && <Check label="Every stage of this class" checked={wholeClass} onChange={setWholeClass} />
      }
    >
      <div className="pair">
        <div className="stack presets" role="radiogroup" aria-label="What it does">
          {STAGE_PRESETS.map((preset) => (
            <Check
              key={preset.label}
              group="preset"
              label={preset.label}
              hint={preset.hint}
              checked={preset === presetOf(answer)}
              onChange={() => setAnswer(preset.answer)}
            />
          ))}
          <Check
            group="preset"
            label="A formula of my own"
            checked={formula !== undefined && !presetOf(answer)}
            onChange={() => setAnswer({ sql: '${inputCol}' })}
          />
        </div>
        <Parameters stage={stage} />
      </div>
      <Field label="Formula" hint={hint}>
        {(control) => (
          <textarea
            {...control}
            className="input code"
            rows={2}
            spellCheck={false}
            disabled={formula === undefined}
            value={formula ?? ''}
            onChange={(event) => setAnswer({ sql: event.target.value })}
          />
        )}
      </Field>
    </Dialog>
  );
}
