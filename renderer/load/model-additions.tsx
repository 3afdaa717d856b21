// What the analyst adds to a model: names for its slots, a pipeline in front, and what its home-made stages do.
import { Pencil, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { withEntry } from '../../shared/project/dictionary';
import type { ModelOptions, StageOptions } from '../../shared/project/model-options';
import { chooseForModel } from '../choices/choose';
import { chooseFile } from '../choices/files';
import { Button, IconButton } from '../components/Button';
import { describeStageAnswer } from '../dialogs/stage-presets';
import { useOverview } from '../engine/queries';
import type { StageNeed } from '../store/navigation-slice';
import { showDialog, useStore } from '../store/store';
import { fileName } from '../text/paths';

interface AdditionProps {
  options: ModelOptions;
}

export function SlotNames({ options: { names } }: AdditionProps): ReactNode {
  const overview = useOverview().value;
  const slots = overview?.slots;
  if (overview && !slots && !names) return null;
  const open = (): void => showDialog({ kind: 'names', slots: slots ? slots.count - slots.firstSlot : 0 });
  const unnamed = slots?.named ? 'Saved in the model' : 'None given';
  return (
    <div className="field" role="group" aria-label="Slot names">
      <span className="field-label">Slot names</span>
      <div className="row chosen-item">
        <span className="clip grow">
          {typeof names === 'string' ? fileName(names) : (names?.slice(0, 12).join(', ') ?? unnamed)}
        </span>
        <span className="file-actions">
          <IconButton icon={Pencil} label="Change the slot names" onClick={open} />
          {names && (
            <IconButton icon={X} label="Forget the slot names" onClick={() => chooseForModel({ names: undefined })} />
          )}
        </span>
      </div>
    </div>
  );
}

export function Preprocess({ options: { preprocess } }: AdditionProps): ReactNode {
  return (
    <div className="field" role="group" aria-label="Pre-processing pipeline" data-drop="preprocess">
      <span className="field-label">Pre-processing pipeline</span>
      {preprocess ? (
        <div className="row chosen-item">
          <span className="clip grow">{fileName(preprocess)}</span>
          <IconButton
            icon={X}
            label="Remove the pre-processing pipeline"
            onClick={() => chooseForModel({ preprocess: undefined })}
          />
        </div>
      ) : (
        <div className="row">
          <Button onClick={() => chooseFile('preprocess')}>Choose file…</Button>
          <Button onClick={() => chooseFile('preprocess', 'folder')}>Choose folder…</Button>
        </div>
      )}
      <p className="hint">A saved Spark pipeline whose stages run first.</p>
    </div>
  );
}

/** A stage that was asked about since the project was opened still has its parameters to show. */
function stageCalled(key: string): StageNeed {
  const asked = useStore
    .getState()
    .stagesAsked.find(({ uid, className }) => [uid, className, className.split('.').at(-1)].includes(key));
  return asked ?? { kind: 'stage', uid: key, className: key, parameters: {} };
}

export function HomeMadeStages({ options: { stages } }: AdditionProps): ReactNode {
  const answers = Object.entries(stages ?? {});
  if (!answers.length) return null;
  return (
    <div className="field" role="group" aria-label="Home-made stages">
      <span className="field-label">Home-made stages</span>
      {answers.map(([key, answer]) => (
        <div key={key} className="row chosen-item">
          <div className="grow">
            <p className="clip">{key}</p>
            <p className="hint clip">{describeStageAnswer(answer)}</p>
          </div>
          <span className="file-actions">
            <IconButton icon={Pencil} label={`Change ${key}`} onClick={() => showDialog(stageCalled(key))} />
            <IconButton
              icon={X}
              label={`Forget ${key}`}
              onClick={() => chooseForModel({ stages: withEntry<StageOptions>(stages, key, undefined) })}
            />
          </span>
        </div>
      ))}
    </div>
  );
}
