import { FileText } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Overview } from '../../../shared/session/views';
import { Button } from '../../components/Button';
import { SaveNotice } from '../../components/SaveNotice';
import type { Saved } from '../../components/SaveNotice';
import { desktop } from '../../desktop';
import { problemOf, run, useRunning } from '../../engine/activities';
import { useOverview } from '../../engine/queries';
import { finishTyping, useStore } from '../../store/store';
import { fileName, fileStem } from '../../text/paths';
import { reportHtml } from './report-html';

/** Undefined if the analyst cancels. */
async function saveReport(overview: Overview): Promise<Saved | undefined> {
  const { draft, lastExport } = useStore.getState();
  const project = { ...draft, model: draft.model! };
  const name = project.pmml?.name ?? fileName(project.model.path);
  const suggestedName = `${fileStem(name).slice(0, 100)}-report.html`;
  const out = await desktop.request('chooseOutput', { kind: 'html', suggestedName });
  if (!out) return undefined;
  const saved = lastExport?.draft === draft ? lastExport.saved : undefined;
  const facts = await run('reportFacts', { project, trial: !saved });
  const title = `Model report: ${name}`;
  const outcome =
    facts.status === 'done'
      ? await run('saveReport', { out, html: reportHtml({ title, facts: facts.value, project, overview, saved }) })
      : facts;
  return outcome.status === 'cancelled' ? undefined : { out, problem: problemOf(outcome) };
}

export function ReportOffer(): ReactNode {
  const { value, fresh } = useOverview();
  const gathering = useRunning('reportFacts');
  const [saved, setSaved] = useState<Saved>();
  return (
    <>
      <div className="row">
        <p className="soft grow">
          For a reviewer: one page with the hashes, treatments, findings, metrics and read-back.
        </p>
        <Button
          icon={FileText}
          busy={!fresh || gathering}
          onClick={async () => finishTyping() && setSaved(await saveReport(value!))}
        >
          Save report…
        </Button>
      </div>
      {saved && <SaveNotice saved={saved} onDismiss={() => setSaved(undefined)} />}
    </>
  );
}
