// Each of these edits one column in its row, or every ticked column in the toolbar.
import type { ReactNode } from 'react';
import type { FieldKind, FieldType } from '../../shared/plan/plan';
import type { FieldView } from '../../shared/session/views';
import { Select } from '../components/Select';
import { edit, useStore } from '../store/store';
import { common, isNumeric } from '../text/fields';
import { setKind, setRole, setType } from './column-items';
import type { ColumnItem, OtherRole } from './column-items';

const KINDS: [FieldKind, string][] = [
  ['continuous', 'Continuous'],
  ['categorical', 'Categorical'],
  ['ordinal', 'Ordinal'],
];

export const TYPE_NAMES: Record<FieldType, string> = {
  integer: 'Integer',
  float: 'Float',
  double: 'Double',
  string: 'Text',
  boolean: 'Boolean',
};

interface Placement {
  label: string;
  className?: string;
}

export function KindSelect({ views, label, className }: Placement & { views: FieldView[] }): ReactNode {
  const numeric = views.every(({ field }) => isNumeric(field.type));
  return (
    <Select
      aria-label={label}
      className={className}
      placeholder="Kind"
      value={common(views, ({ field }) => field.kind)}
      options={KINDS.map(([value, label]) => ({ value, label, disabled: value === 'continuous' && !numeric }))}
      onChange={(kind) => edit(setKind(views, kind!))}
    />
  );
}

function hasTextLevels({ field: { levels } }: FieldView): boolean {
  return levels?.every((level) => Number.isNaN(Number(level)) && !/^(true|false)$/i.test(String(level))) ?? false;
}

export function TypeSelect({ views, label, className }: Placement & { views: FieldView[] }): ReactNode {
  const onlyText = views.some(hasTextLevels);
  const types = Object.entries(TYPE_NAMES) as [FieldType, string][];
  return (
    <Select
      aria-label={label}
      className={className}
      placeholder="Type"
      value={common(views, ({ field }) => field.type)}
      options={types.map(([value, label]) => ({ value, label, disabled: onlyText && value !== 'string' }))}
      onChange={(type) => edit(setType(views, type!))}
    />
  );
}

export function RoleSelect({ items, label, className }: Placement & { items: ColumnItem[] }): ReactNode {
  const chosenTarget = useStore((state) => state.draft.model?.target);
  // The target that the model itself names stays one until another is chosen.
  const fixed = chosenTarget === undefined && items.some(({ role }) => role === 'target');
  return (
    <Select<OtherRole | undefined>
      aria-label={label}
      className={className}
      placeholder="Role"
      title="The target holds the true answer. A kept column is copied into exported predictions."
      value={common(items, ({ role }) => role as OtherRole)}
      options={[
        { value: 'target', label: 'Target', disabled: items.length > 1 },
        { value: 'kept', label: 'Kept', disabled: fixed },
        { value: 'ignored', label: 'Ignored', disabled: fixed },
      ]}
      onChange={(role) => edit(setRole(items, role!))}
    />
  );
}
