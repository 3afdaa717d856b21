import './app.css';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { FindingsPanel } from '../check-up/findings/FindingsPanel';
import { keepStatistics } from '../choices/edits';
import { Dialogs } from '../dialogs/Dialogs';
import { useOverview } from '../engine/queries';
import { ProjectNotices } from '../project/ProjectNotices';
import { amend, useStore } from '../store/store';
import { Banners } from './Banners';
import { DropHint } from './DropHint';
import { FaultBoundary } from './FaultBoundary';
import { Rail } from './Rail';
import { StatusBar } from './StatusBar';
import { StepHeader } from './StepHeader';
import { STEPS } from './steps';

/** A mean, median or mode goes into the project as soon as it is computed, so that it outlives the dataset. */
function useKeptStatistics(): void {
  const { value, fresh } = useOverview();
  useEffect(() => {
    if (fresh && value?.statistics.size) amend(keepStatistics(value.statistics));
  }, [value, fresh]);
}

export function App(): ReactNode {
  const step = useStore((state) => (state.draft.model ? state.step : 'load'));
  const { Content } = STEPS[step];
  useKeptStatistics();
  return (
    <div className="app">
      <Rail step={step} />
      <main>
        <StepHeader step={step} />
        <ProjectNotices />
        <Banners step={step} />
        <div className="split">
          <div className="split-main">
            <FaultBoundary key={step}>
              <Content />
            </FaultBoundary>
          </div>
          <FindingsPanel />
        </div>
      </main>
      <StatusBar />
      <Dialogs />
      <DropHint />
    </div>
  );
}
