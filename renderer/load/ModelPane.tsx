import type { ReactNode } from 'react';
import type { ModelOptions } from '../../shared/project/model-options';
import type { Overview } from '../../shared/session/views';
import { replaceModel } from '../choices/edits';
import { SelectField } from '../components/Field';
import { plainOptions } from '../components/Select';
import { Facts, Section } from '../components/SidePanel';
import { useModel, useOverview } from '../engine/queries';
import { edit } from '../store/store';
import { countOf, formatCount } from '../text/numbers';
import { FileHead } from './FileHead';
import { ModelSettings } from './ModelSettings';

const MOST_PARTS = 200;
const MOST_LABELS = 6;

function Interface({ overview: { fields, result } }: { overview: Overview }): ReactNode {
  const used = fields.filter((field) => field.used).length;
  const { labels, predictions } = result;
  const numbers = predictions.length === 1 ? 'A number' : countOf(predictions.length, 'number');
  const classes =
    labels && (labels.length > MOST_LABELS ? countOf(labels.length, 'class', 'classes') : labels.join(', '));
  const reads =
    used < fields.length ? `${formatCount(used)} of its ${countOf(fields.length, 'input')}` : countOf(used, 'input');
  return (
    <div className="section">
      <Facts
        entries={[
          ['Reads', reads],
          ['Predicts', classes ?? numbers],
        ]}
      />
    </div>
  );
}

function Member({ members, options: { path, member } }: { members: string[]; options: ModelOptions }): ReactNode {
  const isRead = useModel().value !== undefined;
  return (
    <div className="section">
      <SelectField
        label="Model to read"
        placeholder={isRead ? 'Automatic' : 'Choose…'}
        value={member}
        options={plainOptions(members)}
        onChange={(chosen) => edit(replaceModel(path, chosen))}
      />
    </div>
  );
}

export function ModelPane({ options }: { options: ModelOptions }): ReactNode {
  const { value: model, problem } = useModel();
  const overview = useOverview().value;
  const unpicked = problem?.need?.kind === 'member';
  const members = problem?.need?.kind === 'member' ? problem.need.members : model?.members;
  const parts = model?.parts ?? [];
  return (
    <section className="model-pane" data-drop="model" aria-label="Model">
      <FileHead
        purpose="model"
        path={options.path}
        found={unpicked ? problem.cause : model?.description}
        problem={unpicked ? undefined : problem}
      />
      {members && <Member members={members} options={options} />}
      {overview && <Interface overview={overview} />}
      {model && <ModelSettings model={model} options={options} />}
      {parts.length > 0 && (
        <Section title={model?.format === 'spark' ? 'Stages' : 'Parts'}>
          <ol className="parts">
            {parts.slice(0, MOST_PARTS).map(({ name, detail }, index) => (
              <li key={index}>
                <span className="clip">{name}</span>
                <span className="faint small clip" title={detail}>
                  {detail}
                </span>
              </li>
            ))}
          </ol>
          {parts.length > MOST_PARTS && <p className="hint">And {formatCount(parts.length - MOST_PARTS)} more.</p>}
        </Section>
      )}
    </section>
  );
}
