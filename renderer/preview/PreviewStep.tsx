import './preview.css';
import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { NotReady } from '../app/NotReady';
import { chooseFile } from '../choices/files';
import { Button } from '../components/Button';
import { Empty } from '../components/Empty';
import { Tabs } from '../components/Tabs';
import { useOverview, useProject, useScorableProject } from '../engine/queries';
import { setPreviewTab, useStore } from '../store/store';
import { PREVIEW_TABS } from './tabs';

function NoDataset(): ReactNode {
  return (
    <Empty
      icon={Table2}
      title="No dataset yet"
      action={<Button onClick={() => chooseFile('data')}>Choose a dataset…</Button>}
    >
      Drop one anywhere in the window to see its predictions. The PMML can also be saved without one.
    </Empty>
  );
}

export function PreviewStep(): ReactNode {
  const overview = useOverview().value;
  const [whole, scorable] = [useProject(), useScorableProject()];
  const hasData = useStore((state) => state.draft.data?.path !== undefined);
  const chosen = useStore((state) => state.previewTab);
  if (!overview) return <NotReady />;

  const { id, Content, modelAlone } = PREVIEW_TABS.find((tab) => tab.id === chosen) ?? PREVIEW_TABS[0]!;
  const project = modelAlone && !hasData && !overview.problem ? whole : scorable;
  return (
    <Tabs label="Preview" tabs={PREVIEW_TABS} current={id} onChange={setPreviewTab}>
      {project ? <Content project={project} overview={overview} /> : hasData ? <NotReady /> : <NoDataset />}
    </Tabs>
  );
}
