import { importanceOf } from '../../shared/inspect/importance';
import { jsonDump, textDump } from '../../shared/inspect/trees/dumps';
import { checkpoint } from '../../shared/progress';
import type { Watch } from '../../shared/progress';
import { comparisonOf } from '../../shared/session/check-up/comparison';
import { explanationOf } from '../../shared/session/check-up/explanation';
import { findingsOf } from '../../shared/session/check-up/findings';
import { reportFacts } from '../../shared/session/check-up/report-facts';
import { treeOf } from '../../shared/session/check-up/tree';
import type { Session } from '../../shared/session/session';
import { writeAtomically } from '../../shared/write-atomically';
import type { EngineHandlers } from './serve';

async function save(out: string, parts: Iterable<string>, watch: Watch): Promise<undefined> {
  async function* watched(): AsyncGenerator<string> {
    for (const part of parts) {
      await checkpoint(watch, 'Saving');
      yield part;
    }
  }
  await writeAtomically(out, watched());
}

export function checkUpHandlers(session: Session) {
  return {
    findings: ({ project }, watch) => findingsOf(session, project, watch),
    evaluation: async ({ project }, watch) => comparisonOf(await session.run(project, watch), watch),
    importance: async ({ project }, watch) => importanceOf((await session.job(project, watch)).built),
    tree: (request, watch) => treeOf(session, request, watch),
    explanation: async ({ project, row, edits }, watch) =>
      explanationOf(await session.run(project, watch), row, new Map(edits)),
    saveTrees: async ({ project, out, format }, watch) =>
      save(out, (format === 'json' ? jsonDump : textDump)((await session.job(project, watch)).built.plan), watch),
    reportFacts: ({ project, trial }, watch) => reportFacts(session, project, trial, watch),
    saveReport: ({ out, html }, watch) => save(out, [html], watch),
  } satisfies Partial<EngineHandlers>;
}
