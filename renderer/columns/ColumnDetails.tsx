import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FieldView, Profile } from '../../shared/session/views';
import { Button, IconButton } from '../components/Button';
import { Check } from '../components/Check';
import { CopyButton } from '../components/CopyButton';
import { Facts, Section, SidePanel } from '../components/SidePanel';
import { useDataSize } from '../engine/queries';
import { edit, setColumnList, showDialog, showField, useStore } from '../store/store';
import { describeUse } from '../text/fields';
import { countOf, formatCount, formatNumber, formatShare } from '../text/numbers';
import { capitalise, joinList } from '../text/words';
import { setKept } from './column-items';
import type { ColumnItem } from './column-items';
import { cellsOf, Histogram, QUALITIES, TopLevels } from './ProfileCharts';
import { statisticsOf, statisticsText } from './statistics';

function InModel({ view, source }: { view: FieldView; source?: string }): ReactNode {
  const hasData = useStore((state) => state.draft.data?.path !== undefined);
  const { field, trained, columns } = view;
  const fields = [field.name];
  const column = (
    <Button look="link" title="Choose another column" onClick={() => showDialog({ kind: 'columns', fields })}>
      {source ?? (columns.length ? countOf(columns.length, 'column') : 'Choose…')}
    </Button>
  );
  const levels = (
    <Button look="link" title="See and change the levels" onClick={() => showDialog({ kind: 'levels', fields })}>
      {field.levels ? countOf(field.levels.length, 'level') : 'List them…'}
    </Button>
  );
  return (
    <Section title="In the model">
      <Facts
        entries={[
          ['Use', describeUse(view)],
          ['Slot', trained.slots?.length ? joinList(trained.slots.slice(0, 12).map(({ index }) => index)) : undefined],
          ['Read from', hasData ? column : undefined],
          ['Levels', field.kind === 'continuous' && !field.levels ? undefined : levels],
        ]}
      />
    </Section>
  );
}

function Quality({ profile, field }: { profile: Profile; field?: string }): ReactNode {
  const cut = useDataSize().value?.cut;
  const link = field !== undefined && (
    <Button look="link" onClick={() => showField('treatments', field)}>
      Treatments
    </Button>
  );
  return (
    <Section title={`${cut ? 'First' : 'All'} ${countOf(cellsOf(profile), 'row')}`} extra={link}>
      <ul className="quality-counts">
        {QUALITIES.map((quality) => (
          <li key={quality}>
            <span className={`swatch fill-${quality}`} />
            <span>{capitalise(quality)}</span>
            <span className="number">{formatCount(profile[quality])}</span>
            <span className="number faint">{formatShare(profile[quality], cellsOf(profile))}</span>
          </li>
        ))}
      </ul>
      {profile.invalidExamples.length > 0 && <p className="hint clip">Invalid: {joinList(profile.invalidExamples)}</p>}
    </Section>
  );
}

function Values({ name, profile }: { name: string; profile: Profile }): ReactNode {
  const { numbers } = profile;
  const cut = useDataSize().value?.cut;
  return (
    <Section
      title="Valid values"
      extra={<CopyButton what="the statistics" text={statisticsText(name, profile, cut)} />}
    >
      {numbers ? <Histogram numbers={numbers} /> : <TopLevels profile={profile} />}
      <Facts entries={statisticsOf(profile).map(([label, value]) => [label, formatNumber(value)])} />
    </Section>
  );
}

function Keep({ column }: { column: string }): ReactNode {
  const kept = useStore((state) => state.draft.data?.keep?.includes(column) ?? false);
  return (
    <div className="section">
      <Check label="Copy into exported predictions" checked={kept} onChange={(on) => edit(setKept([column], on))} />
    </div>
  );
}

export function ColumnDetails({ item: { name, view, source, profile } }: { item: ColumnItem }): ReactNode {
  return (
    <SidePanel
      title={name}
      extra={<IconButton icon={X} label="Close details" onClick={() => setColumnList({ open: undefined })} />}
    >
      {view && <InModel view={view} source={source} />}
      {profile && <Quality profile={profile} field={view?.used ? name : undefined} />}
      {profile && profile.valid > 0 && <Values name={name} profile={profile} />}
      {source !== undefined && <Keep column={source} />}
    </SidePanel>
  );
}
