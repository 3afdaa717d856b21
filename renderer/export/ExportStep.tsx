import './export.css';
import type { ReactNode } from 'react';
import { NotReady } from '../app/NotReady';
import { ReportOffer } from '../check-up/report/ReportOffer';
import { useOverview } from '../engine/queries';
import { ExportOptions } from './ExportOptions';
import { ExportResult } from './ExportResult';
import { PmmlView } from './PmmlView';

export function ExportStep(): ReactNode {
  const overview = useOverview().value;
  if (!overview || overview.problem) return <NotReady />;
  return (
    <div className="split export">
      <div className="split-main">
        <ExportResult />
        <div className="banners">
          <ReportOffer />
        </div>
        <PmmlView />
      </div>
      <ExportOptions result={overview.result} />
    </div>
  );
}
