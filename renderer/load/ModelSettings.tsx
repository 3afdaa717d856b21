import type { ComponentType, ReactNode } from 'react';
import type { ModelOptions } from '../../shared/project/model-options';
import type { ModelView } from '../../shared/session/views';
import { chooseForModel } from '../choices/choose';
import { NumberField, SelectField } from '../components/Field';
import { Section } from '../components/SidePanel';
import { HomeMadeStages, Preprocess, SlotNames } from './model-additions';

interface SettingProps {
  model: ModelView;
  options: ModelOptions;
}

function Rounds({ model: { rounds }, options }: SettingProps): ReactNode {
  const best = rounds?.best === undefined || rounds.best === rounds.total ? '' : ` The best was ${rounds.best}.`;
  return (
    <NumberField
      label="Boosting rounds"
      hint={rounds && `The model holds ${rounds.total}.${best}`}
      whole
      least={1}
      most={rounds?.total}
      placeholder={options.rounds === 'all' ? 'All' : 'As the source predicts'}
      value={options.rounds === 'all' ? rounds?.total : options.rounds}
      onCommit={(count) => chooseForModel({ rounds: count })}
    />
  );
}

function MissingValue({ options }: SettingProps): ReactNode {
  return (
    <NumberField
      label="Missing value in training"
      hint="XGBoost’s “missing” parameter, such as 0 or -999."
      placeholder="As saved, or NaN"
      value={options.missing}
      onCommit={(missing) => chooseForModel({ missing })}
    />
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
      onChange={(combine) => chooseForModel({ combine })}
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
      onChange={(engine) => chooseForModel({ engine })}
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
      onChange={(link) => chooseForModel({ link })}
    />
  );
}

function HashBuckets({ options }: SettingProps): ReactNode {
  return (
    <NumberField
      label="Hash buckets"
      hint="The -features option of feature_hashing, if the features were hashed."
      whole
      least={1}
      placeholder="Hivemall’s default"
      value={options.hashBuckets}
      onCommit={(hashBuckets) => chooseForModel({ hashBuckets })}
    />
  );
}

const SETTINGS: [keyof ModelOptions, ComponentType<SettingProps>][] = [
  ['stages', HomeMadeStages],
  ['link', Link],
  ['hashBuckets', HashBuckets],
  ['combine', Combine],
  ['engine', Engine],
  ['names', SlotNames],
  ['rounds', Rounds],
  ['missing', MissingValue],
  ['preprocess', Preprocess],
];

/** The options that mean something for this model, and any other that the project sets, so that it can be undone. */
export function ModelSettings({ model, options }: SettingProps): ReactNode {
  const shown = SETTINGS.filter(([key]) => {
    const [applies, isSet] = [model.options.includes(key), options[key] !== undefined];
    return key === 'stages' ? isSet && (applies || options.preprocess) : isSet || applies;
  });
  if (!shown.length) return null;
  return (
    <Section title="Model options">
      {shown.map(([key, Setting]) => (
        <Setting key={key} model={model} options={options} />
      ))}
    </Section>
  );
}
