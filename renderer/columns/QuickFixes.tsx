// The quality bar of an input opens its counts, with the usual treatments one click away.
import { useId } from 'react';
import type { ReactNode } from 'react';
import { entryOf } from '../../shared/project/dictionary';
import type { FieldView, Profile } from '../../shared/session/views';
import { changeFields } from '../choices/edits';
import { Button } from '../components/Button';
import { Popover } from '../components/Popover';
import { useImpact } from '../engine/queries';
import { edit, showRows, useStore } from '../store/store';
import { isNumeric } from '../text/fields';
import { countOf } from '../text/numbers';
import { inheritedBy } from '../treatments/subjects';
import { fallbackPhrase, phraseOf } from '../treatments/wording';
import type { Treat } from '../treatments/wording';
import { QualityBar } from './ProfileCharts';

const FAULTS = ['missing', 'invalid'] as const;
type Fault = (typeof FAULTS)[number];

interface QuickFixesProps {
  view: FieldView;
  profile: Profile;
}

function fixesFor(fault: Fault, { field }: FieldView): Treat[] {
  if (fault === 'invalid') return ['asMissing', 'returnInvalid'];
  return [field.kind === 'continuous' && isNumeric(field.type) ? 'asMedian' : 'asMode', 'returnInvalid'];
}

function Fixes({ fault, view, profile }: QuickFixesProps & { fault: Fault }): ReactNode {
  const { name } = view.field;
  const chosen = useStore((state) => entryOf(state.draft.fields, name)?.[fault]?.treat);
  const inherited = useStore((state) => inheritedBy(view, state.draft.defaults)[fault]?.treat);
  const changed = useImpact().value?.fields.get(name)?.[fault].changed;
  const group = useId();
  const title = countOf(profile[fault], `${fault} cell`);
  const usual = fixesFor(fault, view);
  const treats = chosen && !usual.includes(chosen) ? [...usual, chosen] : usual;
  const choose = (treat: Treat | undefined): void =>
    edit(changeFields([name], (options) => ({ ...options, [fault]: { ...options[fault], treat, value: undefined } })));
  return (
    <div role="group" aria-label={title}>
      <div className="row">
        <span className={`swatch fill-${fault}`} />
        <strong className="grow">{title}</strong>
        <Button look="link" onClick={() => showRows({ keep: fault, field: name })}>
          Show rows
        </Button>
      </div>
      {[undefined, ...treats].map((treat) => (
        <label key={treat ?? 'none'} className="row">
          <input type="radio" name={group} checked={treat === chosen} onChange={() => choose(treat)} />
          {treat ? phraseOf(fault, treat) : fallbackPhrase(fault, inherited)}
        </label>
      ))}
      {chosen && changed !== undefined && <p className="hint">Changes {countOf(changed, 'prediction')}.</p>}
    </div>
  );
}

export function QuickFixes({ view, profile }: QuickFixesProps): ReactNode {
  const faults = FAULTS.filter((fault) => profile[fault] > 0);
  if (!view.used || !faults.length) return <QualityBar profile={profile} />;
  const label = `Quick fixes for ${view.field.name}`;
  return (
    // The row would take a click for opening its details.
    <span className="quick-fixes" onClick={(event) => event.stopPropagation()}>
      <Popover
        label={label}
        opener={(attributes) => (
          <button type="button" {...attributes}>
            <span className="unseen">{label}: </span>
            <QualityBar profile={profile} />
          </button>
        )}
      >
        {faults.map((fault) => (
          <Fixes key={fault} fault={fault} view={view} profile={profile} />
        ))}
      </Popover>
    </span>
  );
}
