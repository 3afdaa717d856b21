import type { ErrorMeasure } from '../../shared/inspect/metrics/error-measures';
import type { Project } from '../../shared/project/project';
import type { Saved } from '../components/SaveNotice';
import { desktop } from '../desktop';
import { problemOf, run } from '../engine/activities';
import { countOf, formatCount } from '../text/numbers';
import { fileStem } from '../text/paths';

async function warningsOf({ format, data }: Project): Promise<string[]> {
  const size = await run('dataSize', { project: { format, data } });
  return size.status === 'done' ? size.value.warnings : [];
}

/** Undefined if the analyst cancels. */
export async function savePredictions(project: Project, error: ErrorMeasure | undefined): Promise<Saved | undefined> {
  const suggestedName = `${fileStem(project.data!.path!).slice(0, 100)}-predictions.csv`;
  const out = await desktop.request('chooseOutput', { kind: 'csv', suggestedName });
  if (!out) return undefined;
  const known = await warningsOf(project);
  const outcome = await run('savePredictions', { project, out, error });
  if (outcome.status === 'cancelled') return undefined;
  if (outcome.status !== 'done') return { out, problem: problemOf(outcome) };
  // Past a row limit, saving reads rows that nothing else has.
  const warnings = (await warningsOf(project)).filter((warning) => !known.includes(warning));
  const { rows, rejected } = outcome.value;
  return {
    out,
    warnings,
    what: countOf(rows, 'row') + (rejected ? `, ${formatCount(rejected)} of them rejected,` : ''),
  };
}
