import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import icon from '../../packaging/icon.svg?no-inline';
import { DEFAULT_PMML_VERSION } from '../../shared/project/pmml-options';
import { countTreated } from '../choices/edits';
import { classes } from '../components/classes';
import { useRunning } from '../engine/activities';
import { useDataSize, useImpact, useOverview } from '../engine/queries';
import { ProjectStatus } from '../project/ProjectStatus';
import { STEP_IDS } from '../store/navigation-slice';
import type { StepId } from '../store/navigation-slice';
import { goTo, useStore } from '../store/store';
import { countOf, describeRows } from '../text/numbers';
import { capitalise } from '../text/words';
import { STEPS } from './steps';

/** A few words under each step's name on where it stands. */
function useSummaries(): Partial<Record<StepId, string>> {
  const { model, data, fields, defaults, pmml } = useStore((state) => state.draft);
  const overview = useOverview().value;
  const impact = useImpact().value;
  const cut = useDataSize().value?.cut;
  const scoring = useRunning('impact');
  const files = model ? (data?.path ? 'Model and dataset' : 'No dataset yet') : data?.path ? 'No model yet' : undefined;
  if (!overview) return { load: files };
  const choices = countTreated({ fields, defaults }, overview);
  return {
    load: files,
    columns: countOf(overview.fields.filter(({ used }) => used).length, 'input'),
    treatments: choices ? `${choices} of your own` : 'As trained',
    preview: impact
      ? capitalise(describeRows(impact.rows, cut))
      : !data?.path
        ? 'Needs a dataset'
        : scoring
          ? 'Scoring…'
          : 'Not ready',
    export: overview.problem ? 'Not ready' : `PMML ${pmml?.version ?? DEFAULT_PMML_VERSION}`,
  };
}

export function Rail({ step }: { step: StepId }): ReactNode {
  const reachable = useOverview().value !== undefined;
  const summaries = useSummaries();
  return (
    <nav className="rail" aria-label="Steps">
      <div className="brand">
        <img src={icon} alt="" />
        Modelport
      </div>
      <ol>
        {STEP_IDS.map((id, index) => {
          const passed = index < STEP_IDS.indexOf(step);
          return (
            <li key={id}>
              <button
                type="button"
                className={classes('rail-step', passed && 'passed')}
                aria-current={id === step ? 'step' : undefined}
                disabled={id !== 'load' && id !== step && !reachable}
                onClick={() => goTo(id)}
              >
                <span className="rail-mark" aria-hidden="true">
                  {passed ? <Check /> : index + 1}
                </span>
                <span className="grow">
                  <span className="rail-title">{STEPS[id].title}</span>
                  <span className="rail-summary clip">{summaries[id]}</span>
                </span>
              </button>
            </li>
          );
        })}
      </ol>
      <ProjectStatus />
    </nav>
  );
}
