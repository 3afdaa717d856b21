import type { ReactNode } from 'react';
import { Button } from '../components/Button';
import { classes } from '../components/classes';
import type { ListColumn } from '../components/ListTable';
import { Badge } from '../components/Notice';
import { showDialog } from '../store/store';
import { describeUse } from '../text/fields';
import type { ColumnItem } from './column-items';
import { KindSelect, RoleSelect, TYPE_NAMES, TypeSelect } from './column-selects';
import { Distribution, QualityBar } from './ProfileCharts';
import { QuickFixes } from './QuickFixes';

function Role(item: ColumnItem): ReactNode {
  const { role, name } = item;
  if (role === 'input') return 'Input';
  if (role === 'unused') return <span className="faint">Unused</span>;
  if (role !== 'unmatched')
    return (
      <RoleSelect
        items={[item]}
        label={`Role of ${name}`}
        className={classes('inline', role === 'ignored' ? 'faint' : 'chosen')}
      />
    );
  return (
    <Button
      look="link"
      aria-label={`Choose a column for ${name}`}
      onClick={() => showDialog({ kind: 'columns', fields: [name] })}
    >
      <Badge tone="warn">No column</Badge>
    </Button>
  );
}

function Kind({ view, name }: ColumnItem): ReactNode {
  return (
    view && (
      <KindSelect
        views={[view]}
        label={`Kind of ${name}`}
        className={classes('inline', view.field.kind !== view.trained.kind && 'chosen')}
      />
    )
  );
}

function Type({ view, name, type }: ColumnItem): ReactNode {
  if (!view) return <span className="faint">{TYPE_NAMES[type]}</span>;
  return (
    <TypeSelect
      views={[view]}
      label={`Type of ${name}`}
      className={classes('inline', type !== view.trained.type && 'chosen')}
    />
  );
}

function Use({ view }: ColumnItem): ReactNode {
  const use = view && describeUse(view);
  return (
    <span className={classes('clip number', view?.used ? 'soft' : 'faint')} title={use}>
      {use}
    </span>
  );
}

const role: ListColumn<ColumnItem> = {
  title: 'Role',
  width: 96,
  tightWidth: 90,
  sortBy: (item) => item.role,
  cell: Role,
};
const kind: ListColumn<ColumnItem> = {
  title: 'Kind',
  width: 118,
  tightWidth: 114,
  sortBy: ({ view }) => view?.field.kind ?? '',
  cell: Kind,
};
const type: ListColumn<ColumnItem> = {
  title: 'Type',
  width: 98,
  tightWidth: 94,
  sortBy: (item) => item.type,
  cell: Type,
};
const use: ListColumn<ColumnItem> = {
  title: 'Use in the model',
  width: 150,
  tightWidth: 140,
  grow: 0.2,
  sortBy: ({ view }) => (view ? view.use.numericSplits + view.use.setSplits + view.use.weights : -1),
  cell: Use,
};
const quality: ListColumn<ColumnItem> = {
  title: 'Valid cells',
  width: 150,
  tightWidth: 120,
  grow: 0.1,
  sortBy: ({ profile }) => profile?.valid ?? -1,
  cell: ({ profile, view }) =>
    profile && (view ? <QuickFixes view={view} profile={profile} /> : <QualityBar profile={profile} />),
};
const values: ListColumn<ColumnItem> = {
  title: 'Values',
  width: 200,
  optional: true,
  grow: 1.6,
  cell: ({ profile }) => profile && <Distribution profile={profile} />,
};

export const LIST_COLUMNS = {
  full: [role, kind, type, use, quality, values],
  besideDetails: [role, kind, type, { ...quality, optional: true }],
  withoutData: [role, kind, type, use],
};
