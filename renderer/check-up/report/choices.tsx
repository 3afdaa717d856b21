// The report's account of the fields, and of what the analyst chose.
import type { ReactNode } from 'react';
import type { Bounds, InputField } from '../../../shared/plan/plan';
import { entryOf } from '../../../shared/project/dictionary';
import type { Project } from '../../../shared/project/project';
import type { Condition, FieldView } from '../../../shared/session/views';
import { describeUse, formatValue } from '../../text/fields';
import { formatCount } from '../../text/numbers';
import { capitalise, joinList } from '../../text/words';
import { inheritedBy } from '../../treatments/subjects';
import { explainTrained, PART_OF, phraseOf } from '../../treatments/wording';
import { Table } from './Table';

const MOST_LEVELS = 30;

function describeBounds([low, high]: Bounds): string {
  return low === null ? `up to ${high}` : high === null ? `from ${low}` : `${low} to ${high}`;
}

function validValues({ levels, range }: InputField): string {
  if (!levels) return range ? capitalise(describeBounds(range)) : 'Any';
  const more = levels.length > MOST_LEVELS ? ` and ${formatCount(levels.length - MOST_LEVELS)} more` : '';
  return joinList(levels.slice(0, MOST_LEVELS)) + more;
}

export function FieldsTable({ fields }: { fields: FieldView[] }): ReactNode {
  const rows = fields.map((view) => {
    const { name, kind, type } = view.field;
    return [name, kind, type, validValues(view.field), describeUse(view)];
  });
  return <Table titles={['Field', 'Kind', 'Type', 'Valid values', 'Use']} rows={rows} />;
}

function treatment(condition: Condition, view: FieldView, { fields, defaults }: Project): ReactNode {
  const { field } = view;
  const part = PART_OF[condition];
  const inherited = inheritedBy(view, defaults);
  const isChosen = [entryOf(fields, field.name), inherited].some((options) => options?.[part]?.treat);
  const applied = field[part];
  const value = 'value' in applied ? `: ${formatValue(applied.value)}` : '';
  const bounds = 'bounds' in applied ? ` (keeping ${describeBounds(applied.bounds)})` : '';
  const markers = condition === 'missing' && field.sentinels.length > 0 ? joinList(field.sentinels) : '';
  const trained = condition === 'outlier' && !bounds ? 'As\u00a0trained.' : explainTrained(condition, view) + bounds;
  return (
    <>
      {isChosen ? (
        <strong>{phraseOf(condition, applied.treat) + value + bounds}.</strong>
      ) : (
        <span className="soft">{trained}</span>
      )}
      {markers && <strong> {markers} counts as missing.</strong>}
    </>
  );
}

export function TreatmentsTable({ fields, project }: { fields: FieldView[]; project: Project }): ReactNode {
  const conditions = ['missing', 'invalid', 'outlier'] as const;
  const rows = fields
    .filter(({ used }) => used)
    .map((view) => [view.field.name, ...conditions.map((condition) => treatment(condition, view, project))]);
  return <Table titles={['Field', 'Missing values', 'Invalid values', 'Outliers']} rows={rows} />;
}

/** Files are listed apart, by name alone: a path says where the analyst keeps things. */
export function OptionsTable({ project: { model, data, pmml } }: { project: Project }): ReactNode {
  const isPath = (key: string, value: unknown): boolean =>
    typeof value === 'string' && ['path', 'preprocess', 'names'].includes(key);
  const rows = Object.entries({ model, data, pmml }).flatMap(([section, options = {}]) =>
    Object.entries(options)
      .filter(([key, value]) => value !== undefined && !isPath(key, value))
      .map(([key, value]) => [`${section}.${key}`, <code key={key}>{JSON.stringify(value)}</code>]),
  );
  return rows.length ? (
    <Table titles={['Option', 'Value']} rows={rows} />
  ) : (
    <p className="soft">All are as by default.</p>
  );
}
