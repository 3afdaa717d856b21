import type { ReactNode } from 'react';
import type { Bounds } from '../../shared/plan/plan';
import type { FieldOptions } from '../../shared/project/field-options';
import { hasTreatments, withoutTreatments } from '../choices/edits';
import { Button } from '../components/Button';
import { NumberField, TextField } from '../components/Field';
import { SidePanel } from '../components/SidePanel';
import { edit, showDialog } from '../store/store';
import { common, isNumeric } from '../text/fields';
import { countOf } from '../text/numbers';
import { faultOfList, joinList, splitList } from '../text/words';
import { ConditionSection } from './ConditionSection';
import { changeSubjects } from './subjects';
import type { Subject } from './subjects';

interface EditorProps {
  subjects: Subject[];
}

function apply(subjects: Subject[], change: (options: FieldOptions) => FieldOptions): void {
  edit(changeSubjects(subjects, change));
}

function Sentinels({ subjects }: EditorProps): ReactNode {
  const values = common(subjects, ({ own }) => own.missing?.values ?? []);
  const numeric = subjects.every(({ kind }) => kind === 'continuous');
  function commit(text: string): void {
    const listed = splitList(text).map((item) => (numeric && Number.isFinite(Number(item)) ? Number(item) : item));
    apply(subjects, (options) => ({
      ...options,
      missing: { ...options.missing, values: listed.length ? listed : undefined },
    }));
  }
  const holdsNumbers = numeric || subjects.some(({ members }) => members.some(({ field }) => isNumeric(field.type)));
  const example = numeric ? 'Such as -999, 9999' : 'Such as unknown, none';
  return (
    <TextField
      label="Also counts as missing"
      placeholder={values ? example : 'Differs by column'}
      value={joinList(values ?? [])}
      fault={holdsNumbers ? faultOfList : undefined}
      onCommit={commit}
    />
  );
}

interface BoundsProps {
  labels: [string, string];
  bounds: (number | null | undefined)[];
  onChange: (side: 0 | 1, bound: number | null) => void;
}

function BoundsInputs({ labels, bounds: [low, high], onChange }: BoundsProps): ReactNode {
  return (
    <div className="pair">
      <NumberField
        label={labels[0]}
        placeholder="No limit"
        value={low}
        most={high}
        onCommit={(bound) => onChange(0, bound ?? null)}
      />
      <NumberField
        label={labels[1]}
        placeholder="No limit"
        value={high}
        least={low}
        onCommit={(bound) => onChange(1, bound ?? null)}
      />
    </div>
  );
}

function Range({ subjects }: EditorProps): ReactNode {
  const bounds = [0, 1].map((side) => common(subjects, ({ own, view }) => (own.range ?? view?.trained.range)?.[side]));
  function setBound(side: 0 | 1, bound: number | null): void {
    const trained = common(subjects, ({ view }) => view?.trained.range);
    apply(subjects, (options) => {
      const range: Bounds = [...(options.range ?? trained ?? [null, null])];
      range[side] = bound;
      return { ...options, range: trained || range.some((limit) => limit !== null) ? range : undefined };
    });
  }
  return <BoundsInputs labels={['Valid from', 'Valid to']} bounds={bounds} onChange={setBound} />;
}

function OutlierBounds({ subjects }: EditorProps): ReactNode {
  if (!subjects.every(({ own }) => own.outliers?.treat && own.outliers.treat !== 'asIs')) return null;
  const sides = ['low', 'high'] as const;
  return (
    <BoundsInputs
      labels={['Outlier below', 'Outlier above']}
      bounds={sides.map((side) => common(subjects, ({ own }) => own.outliers?.[side]))}
      onChange={(side, bound) =>
        apply(subjects, (options) => ({ ...options, outliers: { ...options.outliers, [sides[side]]: bound } }))
      }
    />
  );
}

function Levels({ subjects: [subject] }: EditorProps): ReactNode {
  const { name, levels } = subject!.view!.field;
  return (
    <p className="row small">
      <span className="faint clip grow" title={levels && joinList(levels.slice(0, 50))}>
        {levels ? `Valid: ${joinList(levels.slice(0, 12))}` : 'Any value is valid.'}
      </span>
      <Button look="link" onClick={() => showDialog({ kind: 'levels', fields: [name] })}>
        {levels ? `${countOf(levels.length, 'level')}…` : 'List levels…'}
      </Button>
    </p>
  );
}

/** Edits one default, one field or several fields, offering only what suits them all. */
export function TreatmentEditor({ subjects }: EditorProps): ReactNode {
  const [first] = subjects as [Subject];
  const title =
    subjects.length > 1
      ? countOf(subjects.length, 'column')
      : first.view
        ? first.name
        : `Default for ${first.kind} columns`;
  const continuous = subjects.every(({ kind }) => kind === 'continuous');
  // What was set while a column was continuous still acts, so it stays in view.
  const [hasRange, hasOutliers] = [
    continuous || subjects.every(({ own }) => own.range),
    continuous || subjects.every(({ own }) => own.outliers),
  ];
  const reset = subjects.some(({ own }) => hasTreatments(own)) && (
    <Button look="quiet" onClick={() => apply(subjects, withoutTreatments)}>
      Reset
    </Button>
  );
  return (
    <SidePanel title={title} extra={reset}>
      <ConditionSection title="Missing values" condition="missing" subjects={subjects}>
        <Sentinels subjects={subjects} />
      </ConditionSection>
      <ConditionSection title="Invalid values" condition="invalid" subjects={subjects}>
        {first.view && hasRange && <Range subjects={subjects} />}
        {first.view && !continuous && subjects.length === 1 && <Levels subjects={subjects} />}
      </ConditionSection>
      {hasOutliers && (
        <ConditionSection title="Outliers" condition="outlier" subjects={subjects}>
          <OutlierBounds subjects={subjects} />
        </ConditionSection>
      )}
    </SidePanel>
  );
}
