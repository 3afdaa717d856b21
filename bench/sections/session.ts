// The requests that the window makes after a changed treatment, without the window.
import type { Project } from '../../shared/project/project';
import { impactOf } from '../../shared/session/impact';
import { overviewOf } from '../../shared/session/overview';
import { profilesOf } from '../../shared/session/profiles';
import { pageOf } from '../../shared/session/row-page';
import { Session } from '../../shared/session/session';
import { projectOf } from '../held-rows';
import { heading, showLimit, showTime } from '../report';
import { timeHere } from '../timing';
import type { Timing } from '../timing';
import { prepared } from '../workspace';
import { censusPipeline } from './pipeline';

const CHANGES: Record<string, Project['fields']> = {
  'a value for the missing, 5% of rows': { age: { missing: { treat: 'asValue', value: 40 } } },
  'the median for the missing': { age: { missing: { treat: 'asMedian' } } },
  'a level counts as missing, 15% of rows': { occupation: { missing: { values: ['occupati-01'], treat: 'asMode' } } },
  'outliers clipped, 93% of rows': { fnlwgt: { outliers: { treat: 'asExtremeValues', low: 700_000, high: 800_000 } } },
};

/** Both times are from the change. */
async function answer(held: Session, project: Project): Promise<{ page: Timing; counts: Timing }> {
  let page!: Timing;
  const counts = await timeHere(async () => {
    page = await timeHere(async () => {
      const fields = (await overviewOf(held, project, {})).fields.map(({ field }) => field.name);
      await pageOf(await held.run(project, {}), { filter: { keep: 'all' }, start: 500_000, count: 100, fields }, {});
    });
    await profilesOf(held, project, {});
    await impactOf(await held.run(project, {}), {});
  });
  return { page, counts };
}

export async function session(): Promise<void> {
  const project = projectOf(censusPipeline(), prepared('census.csv'));
  const held = new Session();
  heading("The window's engine: 1,000,000 rows, the Spark pipeline with 100 trees");
  showTime('opening, up to all counts', (await answer(held, project)).counts);
  for (const [title, fields] of Object.entries(CHANGES)) {
    const { page, counts } = await answer(held, { ...project, fields });
    heading(`After a change: ${title}`);
    showLimit('the visible page', page.seconds * 1e3, 100, ' ms');
    showLimit('all counts', counts.seconds * 1e3, 1000, ' ms');
  }
}
