import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exportPredictions } from '../job/export-predictions';
import { prepareJob } from '../job/job';
import { readRecords } from '../job/testing/read-records';
import { temporaryFolder } from '../testing/temporary-folder';
import { checkUp } from './check-up';
import { importanceOf } from './importance';
import { recorded, RECORDED, recordedProject } from './testing/recorded';

/** XGBoost adds these figures in float32. */
const near = (value: number) => expect.closeTo(value, 5 - Math.max(0, Math.log10(Math.abs(value))));
const nearEach = (values: Record<string, number>) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, near(value)]));

/** A linear booster's contribution is a weight times a value, so the first row gives the weights. */
function recordedCoefficients(): Record<string, number> {
  const [row] = readRecords(readFileSync(recordedProject('linear').data.path, 'utf8'));
  const { contributions } = recorded('linear');
  const inputs = [...row].filter(([column]) => column !== 'answer');
  return Object.fromEntries(
    inputs.map(([column, cell]) => [column, contributions[`contribution(${column})`][0] / Number(cell)]),
  );
}

describe.each(RECORDED)('%s', (name) => {
  const { importance, metrics, contributions } = recorded(name);

  test('has the importances of get_score', async () => {
    const ours = importanceOf((await prepareJob(recordedProject(name))).built);
    const theirs = name === 'linear' ? { coefficients: recordedCoefficients() } : importance;
    expect(Object.keys(ours)).toEqual(Object.keys(theirs));
    for (const measure in theirs) expect(Object.fromEntries(ours[measure])).toEqual(nearEach(theirs[measure]));
  });

  test('has the metrics of scikit-learn, and no warning', async () => {
    const { evaluation, findings } = await checkUp(await prepareJob(recordedProject(name)));
    expect(evaluation.metrics).toEqual(nearEach(metrics));
    expect(findings.filter(({ severity }) => severity === 'warning')).toEqual([]);
  });

  test('writes the contributions of pred_contribs', async () => {
    const out = join(temporaryFolder(), 'predictions.csv');
    await exportPredictions(await prepareJob(recordedProject(name)), out, {}, { explain: true });
    const rows = readRecords(readFileSync(out, 'utf8'));
    expect([...rows[0].keys()].filter((column) => column.startsWith('contribution'))).toEqual(
      Object.keys(contributions),
    );
    for (const [column, values] of Object.entries(contributions)) {
      expect(
        values.map((_, row) => Number(rows[row].get(column))),
        column,
      ).toEqual(values.map(near));
    }
  });
});
