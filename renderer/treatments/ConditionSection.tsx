import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Scalar } from '../../shared/plan/expression';
import { needsNumbers } from '../../shared/project/field-options';
import type { Condition } from '../../shared/session/views';
import { dropStatistics } from '../choices/edits';
import { Button } from '../components/Button';
import { Select } from '../components/Select';
import type { Option } from '../components/Select';
import { Section } from '../components/SidePanel';
import { edit, showRows } from '../store/store';
import { common, formatValue, isNumeric } from '../text/fields';
import { countOf } from '../text/numbers';
import { Replacement } from './Replacement';
import { changeSubjects } from './subjects';
import type { Subject } from './subjects';
import { explainTrained, fallbackPhrase, originOf, PART_OF, phraseOf, TREATS } from './wording';
import type { Treat } from './wording';

interface ConditionProps {
  condition: Condition;
  subjects: Subject[];
}

/** `fallback` is no choice of one's own: the kind's default, or else as trained. */
type Choice = Treat | 'fallback';

function optionsFor({ condition, subjects }: ConditionProps): Option<Choice>[] {
  const numeric = subjects.every(({ members }) => members.every(({ field }) => isNumeric(field.type)));
  const inherited = common(subjects, ({ inherited }) => inherited[PART_OF[condition]]?.treat ?? null);
  const fallback = inherited === undefined ? 'Default' : fallbackPhrase(condition, inherited);
  const treats = TREATS[condition].filter((treat) => numeric || !needsNumbers(treat));
  return [
    { value: 'fallback', label: fallback },
    ...treats.map((value) => ({ value, label: phraseOf(condition, value) })),
  ];
}

function CellCount({ condition, subjects }: ConditionProps): ReactNode {
  const [{ effects, view }] = subjects as [Subject];
  if (!effects) return null;
  const cells = subjects.reduce((sum, subject) => sum + (subject.effects?.[condition].cells ?? 0), 0);
  const text = countOf(cells, 'cell');
  if (!cells || !view || subjects.length > 1) return <span className="faint small number">{text}</span>;
  return (
    <Button
      look="link"
      className="small number"
      title="Show these rows"
      onClick={() => showRows({ keep: condition, field: view.field.name })}
    >
      {text}
    </Button>
  );
}

/** What the choice comes to: the source's own behaviour, or the statistic and the predictions that it changes. */
function Consequence({ condition, subjects }: ConditionProps): ReactNode {
  const [subject] = subjects as [Subject];
  const { view, effects, own } = subject;
  if (subjects.length > 1) return null;
  if (originOf(subject, condition) === 'trained') {
    return (
      <p className="hint">
        {view ? explainTrained(condition, view) : 'Each column keeps what the source system does.'}
      </p>
    );
  }
  const kept =
    condition === 'missing' && view && view.field.missing.treat !== 'asValue' ? own.missing?.value : undefined;
  return (
    <>
      {view && kept !== undefined && (
        <p className="hint row">
          <span className="grow clip">
            <strong className="statistic">{formatValue(kept)}</strong>, kept in the project.
          </span>
          <Button
            look="link"
            title="Compute it again from this dataset"
            onClick={() => edit(dropStatistics([view.field.name]))}
          >
            Recompute
          </Button>
        </p>
      )}
      {effects && (
        <p className="hint number">Changes {countOf(effects[condition].changed, 'prediction')} against “as trained”.</p>
      )}
    </>
  );
}

export function ConditionSection({
  title,
  children,
  ...props
}: ConditionProps & { title: string; children: ReactNode }): ReactNode {
  const { condition, subjects } = props;
  const part = PART_OF[condition];
  // "Replace with a value" goes into the project only once there is a value.
  const [awaitingValue, setAwaitingValue] = useState(false);
  const choice = awaitingValue ? 'asValue' : common(subjects, ({ own }): Choice => own[part]?.treat ?? 'fallback');

  function choose(chosen: Choice | undefined, value?: Scalar): void {
    const incomplete = chosen === 'asValue' && value === undefined;
    setAwaitingValue(incomplete);
    if (incomplete) return;
    const treat = chosen === 'fallback' ? undefined : chosen;
    const forgetsBounds = part === 'outliers' && !treat;
    edit(
      changeSubjects(subjects, (options) => ({
        ...options,
        [part]: forgetsBounds ? undefined : { ...options[part], treat, value },
      })),
    );
  }

  const replacement = common(subjects, ({ own }) =>
    part !== 'outliers' && own[part]?.treat === 'asValue' ? own[part].value : undefined,
  );
  return (
    <Section title={title} extra={<CellCount {...props} />}>
      <Select
        aria-label={`Treatment of ${title.toLowerCase()}`}
        placeholder="Differs by column"
        value={choice}
        options={optionsFor(props)}
        onChange={choose}
      />
      {choice === 'asValue' && (
        <Replacement
          label={`Replacement for ${title.toLowerCase()}`}
          subjects={subjects}
          value={replacement}
          onChange={(value) => choose('asValue', value)}
        />
      )}
      {awaitingValue ? <p className="hint">Nothing changes until a value is given.</p> : <Consequence {...props} />}
      {children}
    </Section>
  );
}
