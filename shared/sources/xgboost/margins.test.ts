import { describe, expect, it } from 'vitest';
import type { Job } from '../../job/job';
import type { Expr } from '../../plan/expression';
import { stepNames } from '../../plan/plan';
import { fixtureFile, fixtureJob, fixtureNames, scoredRows } from '../../testing/jobs';

function predictingMargins(job: Job): Job {
  const { plan } = job.built;
  const names = plan.steps.filter(({ kind }) => kind !== 'derive').flatMap(stepNames);
  const values = names.map((name): Expr => ({ op: 'derived', type: 'number', name }));
  return { ...job, built: { ...job.built, plan: { ...plan, result: { kind: 'numbers', values } } } };
}

describe("margins equal XGBoost's bit for bit", () => {
  it.each(fixtureNames('xgboost'))('%s', async (name) => {
    const lines = fixtureFile(`xgboost/${name}/margins.csv`).toString().trimEnd().split('\n');
    const expected = lines.map((line) => line.split(',').map(parseFloat));
    expect(await scoredRows(predictingMargins(await fixtureJob(`xgboost/${name}`)))).toEqual(expected);
  });
});
