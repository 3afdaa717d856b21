import type { ReactNode } from 'react';
import type { Condition } from '../../shared/session/views';
import { classes } from '../components/classes';
import type { ListColumn } from '../components/ListTable';
import { formatCount } from '../text/numbers';
import type { Subject } from './subjects';
import { briefOf, originOf, PART_OF } from './wording';

function Count({ count = 0, className }: { count?: number; className?: string }): ReactNode {
  return <span className={classes('number', className, !count && 'faint')}>{count ? formatCount(count) : '–'}</span>;
}

function Treatment({ subject, condition }: { subject: Subject; condition: Condition }): ReactNode {
  const origin = originOf(subject, condition);
  const treatment = (subject.view?.field ?? subject.own)[PART_OF[condition]] ?? {};
  const text = origin === 'trained' ? 'As trained' : briefOf(treatment);
  if (condition === 'outlier' && origin === 'trained' && subject.kind === 'categorical') return null;
  const idle = origin === 'trained' && subject.effects?.[condition].cells === 0;
  return (
    <>
      {subject.effects && <Count className="cell-count" count={subject.effects[condition].cells} />}
      <span className={`clip from-${origin}`} title={origin === 'default' ? `${text}, by default` : text}>
        {!idle && text}
      </span>
    </>
  );
}

function columnOf(title: string, condition: Condition): ListColumn<Subject> {
  return {
    title,
    width: 130,
    tightWidth: 84,
    grow: 1,
    sortBy: ({ effects }) => -(effects?.[condition].cells ?? 0),
    cell: (subject) => <Treatment subject={subject} condition={condition} />,
  };
}

export const LIST_COLUMNS: ListColumn<Subject>[] = [
  columnOf('Missing cells', 'missing'),
  columnOf('Invalid cells', 'invalid'),
  columnOf('Outliers', 'outlier'),
  {
    title: 'Changes',
    width: 84,
    tightWidth: 60,
    end: true,
    sortBy: ({ effects }) => effects?.changed ?? 0,
    cell: ({ effects }) => effects && <Count count={effects.changed} />,
  },
];
