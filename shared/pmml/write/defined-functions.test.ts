import { expect, test } from 'vitest';
import { cellsOfTexts } from '../../dataset/cells/cells';
import { call } from '../../plan/compose';
import { Scorer } from '../../score/scorer';
import { treatColumn } from '../../score/treat';
import { PlanBuilder } from '../../sources/builder/plan-builder';
import { readPmml } from '../read/pmml-format';
import { writePmml } from './write-pmml';

const POINTS = [-50, -8, -3, -0.5, 0, 0.5, 1, 2.5, 6, 1e300];

// From Python's math.erfc and math.erf.
test.each([
  [
    'stdNormalCDF',
    [
      0.0, 6.220960574271819e-16, 0.0013498980316300957, 0.3085375387259869, 0.5, 0.6914624612740131,
      0.8413447460685429, 0.9937903346742238, 0.9999999990134123, 1.0,
    ],
  ],
  [
    'erf',
    [
      -1.0, -1.0, -0.9999779095030014, -0.5204998778130465, 0.0, 0.5204998778130465, 0.8427007929497149,
      0.999593047982555, 1.0, 1.0,
    ],
  ],
] as const)('PMML 4.2 has %s by a function of its own', (fn, expected) => {
  const builder = new PlanBuilder();
  const { value } = builder.input('x', { kind: 'continuous', type: 'double' });
  const xml = [
    ...writePmml(builder.finish({ kind: 'numbers', values: [call(fn, value)] }).plan, { version: '4.2' }),
  ].join('');
  expect(xml).not.toContain(`"${fn}"`);

  const reader = new PlanBuilder();
  const { plan } = reader.finish(readPmml(Buffer.from(xml)).build(reader, { model: { path: 'm' }, data: {} }));
  const { predictions } = new Scorer(plan).score(
    [treatColumn(plan.inputs[0]!, cellsOfTexts(POINTS.map(String)))],
    POINTS.length,
  );
  expect(Math.max(...expected.map((each, row) => Math.abs(predictions[0]![row]! - each)))).toBeLessThan(1e-14);
});
