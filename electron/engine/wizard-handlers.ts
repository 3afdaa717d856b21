import { exportPmml } from '../../shared/job/convert/export-pmml';
import { exportPredictions } from '../../shared/job/export-predictions';
import { dataSize, dataView, distinctValues, rowsBySheet } from '../../shared/session/data-views';
import { identify } from '../../shared/session/identify';
import { impactOf } from '../../shared/session/impact';
import { overviewOf } from '../../shared/session/overview';
import { pmmlText } from '../../shared/session/pmml-text';
import { profilesOf } from '../../shared/session/profiles';
import { pageOf } from '../../shared/session/row-page';
import type { Session } from '../../shared/session/session';
import type { EngineHandlers } from './serve';

export function wizardHandlers(session: Session) {
  return {
    identify: ({ path }, watch) => identify(session, path, watch),
    forget: ({ path }) => void session.forget(path),
    async model({ path, member }, watch) {
      const { source, members } = await session.modelFile(path, watch, member);
      return { ...source.summary, members };
    },
    data: ({ project }, watch) => dataView(session, project.data, watch),
    dataSize: ({ project }, watch) => dataSize(session, project.data, watch),
    rowsBySheet: ({ path }, watch) => rowsBySheet(path, watch),
    values: ({ project, column }, watch) => distinctValues(session, project.data, column, watch),
    overview: ({ project }, watch) => overviewOf(session, project, watch),
    profiles: ({ project }, watch) => profilesOf(session, project, watch),
    impact: async ({ project }, watch) => impactOf(await session.run(project, watch), watch),
    rows: async ({ project, ...request }, watch) => pageOf(await session.run(project, watch), request, watch),
    pmmlText: async ({ project }, watch) => pmmlText(await session.job(project, watch), watch),
    savePmml: async ({ project, out }, watch) => exportPmml(await session.job(project, watch), out, watch),
    savePredictions: async ({ project, out, error }, watch) =>
      exportPredictions(await session.job(project, watch), out, watch, { error }),
  } satisfies Partial<EngineHandlers>;
}
