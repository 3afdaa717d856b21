import { Pencil, X } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { withEntry } from '../../shared/project/dictionary';
import type { ModelOptions, StageOptions } from '../../shared/project/model-options';
import type { ModelView } from '../../shared/session/views';
import { setModel } from '../choices/edits';
import { chooseFile } from '../choices/files';
import { Button, IconButton } from '../components/Button';
import { Field, SelectField } from '../components/Field';
import { Section } from '../components/SidePanel';
import { NumberInput } from '../components/TextInput';
import { describeStageAnswer } from '../dialogs/stage-presets';
import { edit, showDialog, useStore } from '../store/store';
import type { StageNeed } from '../store/navigation-slice';
import { fileName } from '../text/paths';

interface SettingProps {
  model: ModelView;
  options: ModelOptions;
}

const choose = (change: Partial<ModelOptions>): void => edit(setModel(change));

function Rounds({ model: { rounds }, options }: SettingProps): ReactNode {
  const best = rounds?.best === undefined || rounds.best === rounds.total ? '' : ` The best was ${rounds.best}.`;
  return (
    <Field label="Boosting rounds" hint={rounds && `The model holds ${rounds.total}.${best}`}>
      {(control) => (
        <NumberInput
          {...control}
          whole
          least={1}
          most={rounds?.total}
          placeholder={options.rounds === 'all' ? 'All' : 'As the source predicts'}
          value={options.rounds === 'all' ? rounds?.total : options.rounds}
          onCommit={(count) => choose({ rounds: count })}
        />
      )}
    </Field>
  );
}

function MissingValue({ options }: SettingProps): ReactNode {
  return (
    <Field label="Missing value in training" hint="XGBoost’s “missing” parameter, such as 0 or -999.">
      {(control) => (
        <NumberInput
          {...control}
          placeholder="As saved, or NaN"
          value={options.missing}
          onCommit={(missing) => choose({ missing })}
        />
      )}
    </Field>
  );
}

function Combine({ options }: SettingProps): ReactNode {
  return (
    <SelectField
      label="Combine the boosters"
      hint="Match your scoring query. The usual is a vote for multi:softmax and binary:hinge, else an average."
      value={options.combine}
      options={[
        { value: undefined, label: 'As usual for the objective' },
        { value: 'vote', label: 'By majority vote' },
        { value: 'average', label: 'By average' },
      ]}
      onChange={(combine) => choose({ combine })}
    />
  );
}

function Engine({ options }: SettingProps): ReactNode {
  return (
    <SelectField
      label="Hivemall function"
      hint="They can differ right at a threshold."
      value={options.engine ?? 'online'}
      options={[
        { value: 'online', label: 'xgboost_predict' },
        { value: 'batch', label: 'xgboost_batch_predict' },
      ]}
      onChange={(engine) => choose({ engine })}
    />
  );
}

function Link({ options }: SettingProps): ReactNode {
  return (
    <SelectField
      label="The weighted sum gives"
      hint="A table of weights does not record this."
      placeholder="Choose…"
      value={options.link}
      options={[
        { value: 'sigmoid', label: 'A probability (sigmoid)' },
        { value: 'identity', label: 'A number (identity)' },
      ]}
      onChange={(link) => choose({ link })}
    />
  );
}

function HashBuckets({ options }: SettingProps): ReactNode {
  return (
    <Field label="Hash buckets" hint="The -features option of feature_hashing, if the features were hashed.">
      {(control) => (
        <NumberInput
          {...control}
          whole
          least={1}
          placeholder="Hivemall’s default"
          value={options.hashBuckets}
          onCommit={(hashBuckets) => choose({ hashBuckets })}
        />
      )}
    </Field>
  );
}

function Preprocess({ options: { preprocess } }: SettingProps): ReactNode {
  return (
    <div className="field" role="group" aria-label="Pre-processing pipeline" data-drop="preprocess">
      <span className="field-label">Pre-processing pipeline</span>
      {preprocess ? (
        <div className="row chosen-item">
          <span className="clip grow">{fileName(preprocess)}</span>
          <IconButton
            icon={X}
            label="Remove the pre-processing pipeline"
            onClick={() => choose({ preprocess: undefined })}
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

/** A stage that was asked about in this sitting still has its parameters to show. */
function stageCalled(key: string): StageNeed {
  const asked = useStore
    .getState()
    .stagesAsked.find(({ uid, className }) => [uid, className, className.split('.').at(-1)].includes(key));
  return asked ?? { kind: 'stage', uid: key, className: key, parameters: {} };
}

function HomeMadeStages({ options: { stages } }: SettingProps): ReactNode {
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
              onClick={() => choose({ stages: withEntry<StageOptions>(stages, key, undefined) })}
            />
          </span>
        </div>
      ))}
    </div>
  );
}

const SETTINGS: [keyof ModelOptions, ComponentType<SettingProps>][] = [
  ['stages', HomeMadeStages],
  ['link', Link],
  ['hashBuckets', HashBuckets],
  ['combine', Combine],
  ['engine', Engine],
  ['rounds', Rounds],
  ['missing', MissingValue],
  ['preprocess', Preprocess],
];

/** The options that mean something for this model, and any other that the project sets, so that it can be undone. */
export function ModelSettings({ model, options }: SettingProps): ReactNode {
  const shown = SETTINGS.filter(
    ([key]) => options[key] !== undefined || (key !== 'stages' && model.options.includes(key)),
  );
  if (!shown.length) return null;
  return (
    <Section title="Model options">
      {shown.map(([key, Setting]) => (
        <Setting key={key} model={model} options={options} />
      ))}
    </Section>
  );
}
