import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recorded, recordedProject } from '../../inspect/testing/recorded';
import { jsonDump, textDump } from '../../inspect/trees/dumps';
import { total } from '../../lists';
import { fixtureProject } from '../../testing/jobs';
import { Session } from '../session';
import { exampleProject } from '../testing/examples';
import { comparisonOf } from './comparison';
import { explanationOf } from './explanation';
import { reportFacts } from './report-facts';
import { treeOf } from './tree';

test('the comparison keeps the figures as trained beside those of a treatment', async () => {
  const project = { ...recordedProject('poisson'), fields: { b: { missing: { treat: 'returnInvalid' } } } } as const;
  const { chosen, asTrained, rows } = await comparisonOf(await new Session().run(project, {}), {});
  expect(asTrained.evaluation.metrics.rmse).toBeCloseTo(recorded('poisson').metrics.rmse, 5);
  expect(chosen.rejected).toBeGreaterThan(0);
  expect([chosen.evaluation.rows, total(chosen.histogram), total(asTrained.histogram)]).toEqual([
    rows - chosen.rejected,
    rows - chosen.rejected,
    rows,
  ]);
});

test("the leaves at the ends of a row's paths add up to its margin", async () => {
  const [session, project] = [new Session(), recordedProject('binary-deep')];
  async function leavesOf(row: number): Promise<number> {
    const trees = await Promise.all([0, 1, 2].map((index) => treeOf(session, { project, index, row }, {})));
    return total(trees.map(({ nodes, path }) => nodes[path.at(-1)].values[0]));
  }
  const marginOf = (row: number) =>
    total(Object.values(recorded('binary-deep').contributions).map((values) => values[row]));
  expect((await leavesOf(7)) - (await leavesOf(2))).toBeCloseTo(marginOf(7) - marginOf(2), 5);
});

test('a tree lists only the levels that can reach a branch', async () => {
  const { nodes } = await treeOf(new Session(), { project: await exampleProject('churn'), index: 0 }, {});
  const below = (node: number): number[] => nodes[node].children?.flatMap((child) => [child, ...below(child)]) ?? [];
  const [yearly] = nodes[0].children;
  expect(nodes[yearly].branch).toEqual({ feature: 'contract', condition: 'One year, Two years', takesMissing: true });
  const later = below(yearly).filter((node) => nodes[node].branch.feature === 'contract');
  expect(new Set(later.map((node) => nodes[node].branch.condition))).toEqual(new Set(['One year', 'Two years']));
});

test('the dumps hold every split that get_score counts', async () => {
  const { plan } = (await new Session().job(recordedProject('three-classes'), {})).built;
  const { weight } = recorded('three-classes').importance;
  const nodes = JSON.parse([...jsonDump(plan)].join('')).flatMap((tree) => tree.nodes);
  expect(nodes.filter(({ feature }) => feature === 'a')).toHaveLength(weight.a);
  expect([...textDump(plan)].join('').match(/\] a: < /g)).toHaveLength(weight.a);
});

test('an edited cell goes through the treatments, and the order of the reasons stays', async () => {
  const project = {
    ...recordedProject('poisson'),
    fields: { a: { missing: { treat: 'asValue', value: 3 } } },
  } as const;
  const run = await new Session().run(project, {});
  const plain = await explanationOf(run, 4, new Map());
  const reasonOf = ({ reasons }: typeof plain) => reasons.find(({ name }) => name === 'a');
  expect(reasonOf(plain).contribution).toBeCloseTo(recorded('poisson').contributions['contribution(a)'][4], 5);
  const edited = await explanationOf(run, 4, new Map([['a', '']]));
  expect(reasonOf(edited)).toMatchObject({ cell: { condition: 'missing', treated: 3 }, inputs: [{ value: 3 }] });
  expect(edited.unedited).toEqual(plain.result);
  expect(edited.result.predictions[0]).toBeCloseTo(Math.exp(edited.sum.total), 5);
  expect(edited.reasons.map(({ name }) => name)).toEqual(plain.reasons.map(({ name }) => name));
  expect(await explanationOf(run, 4, new Map([['a', 'x']]))).toMatchObject({
    result: { problem: expect.stringContaining('"x"') },
    sum: undefined,
  });
});

test('a model without an exact explanation still shows its row', async () => {
  const run = await new Session().run(fixtureProject('hivemall/iris-headerless'), {});
  const { refusal, sum, reasons } = await explanationOf(run, 0, new Map());
  expect([refusal.cause, sum, reasons.length]).toEqual([expect.stringContaining('by vote'), undefined, 4]);
});

test("the report's facts hold the files' hashes and a trial read-back", async () => {
  const project = recordedProject('poisson');
  const { files, trial } = await reportFacts(new Session(), project, true, {});
  const hashes = [project.model.path, project.data.path].map((path) =>
    createHash('sha256').update(readFileSync(path)).digest('hex'),
  );
  expect(files.map(({ sha256 }) => sha256)).toEqual(hashes);
  expect(trial).toMatchObject({ readBack: { rows: 120, agreeing: 120 } });
});
