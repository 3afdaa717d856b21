import { checkUp } from '../../inspect/check-up';
import type { Finding } from '../../inspect/findings/finding';
import type { ScoredBatch } from '../../job/score-batch';
import type { Watch } from '../../progress';
import type { Project } from '../../project/project';
import type { Run, Session } from '../session';
import { visit } from '../table';

async function* scoredBatches({ table, scoring }: Run, watch: Watch): AsyncGenerator<ScoredBatch> {
  for await (const batch of visit(table, 'Checking the model', watch)) {
    yield { batch, columns: scoring.columns(batch), scores: scoring.scores(batch) };
  }
}

/** Shares the preview's scores. */
export async function findingsOf(session: Session, project: Project, watch: Watch): Promise<Finding[]> {
  if (!project.data?.path) return (await checkUp(await session.job(project, watch), watch)).findings;
  const run = await session.run(project, watch);
  return (await checkUp(run.job, watch, scoredBatches(run, watch))).findings;
}
