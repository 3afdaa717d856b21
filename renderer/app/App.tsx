import './app.css';
import type { ReactNode } from 'react';
import { FindingsPanel } from '../check-up/findings/FindingsPanel';
import { useAmendments } from '../choices/amendments';
import { Dialogs } from '../dialogs/Dialogs';
import { ProjectNotices } from '../project/ProjectNotices';
import { useStore } from '../store/store';
import { Banners } from './Banners';
import { DropHint } from './DropHint';
import { FaultBoundary } from './FaultBoundary';
import { LostTexts } from './LostTexts';
import { Rail } from './Rail';
import { StatusBar } from './StatusBar';
import { StepHeader } from './StepHeader';
import { STEPS } from './steps';

export function App(): ReactNode {
  const step = useStore((state) => (state.draft.model ? state.step : 'load'));
  const { Content } = STEPS[step];
  useAmendments();
  return (
    <div className="app">
      <Rail step={step} />
      <main>
        <StepHeader step={step} />
        <ProjectNotices />
        <LostTexts />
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
