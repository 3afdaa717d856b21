import * as z from 'zod';
import { all, argmax, call, negate, subtract, sum } from '../../../plan/compose';
import { counted } from '../../../words';
import { failsOn } from '../features/handle-invalid';
import { isZero, slotsOf } from '../frame/vector';
import { count, savedVector } from '../saved/linalg';
import type { StageReader } from '../stage';
import { numbered } from './classes';
import { predictorStage } from './predictor';
import { rejectGaps } from './weighted-sums';

export const kMeansModel: StageReader = (saved) => {
  const centres = saved
    .rows(z.object({ clusterIdx: count, clusterCenter: savedVector }))
    .sort((a, b) => a.clusterIdx - b.clusterIdx)
    .map((row) => row.clusterCenter);
  const size = centres[0]?.length;
  if (size === undefined || centres.some(({ length }) => length !== size)) {
    return saved.damaged('Its centres are absent, or differ in size.');
  }
  // Cosine centres have length 1, so the nearest by angle is also the nearest by distance.
  const byAngle = saved.choice('distanceMeasure', ['euclidean', 'cosine']) === 'cosine';

  return predictorStage(saved, {
    title: `k-means, ${counted(centres.length, 'cluster')}`,
    features: size,
    predict(vector, frame) {
      const { scope } = frame;
      const values = slotsOf(vector);
      rejectGaps(frame, vector);
      if (byAngle)
        scope.reject(all(values.map(isZero)), vector, failsOn(saved, 'a vector of zeros, which has no angle'));
      const closeness = centres.map((centre, cluster) => {
        const squares = values.map((value, index) => call('pow', subtract(value, centre[index]!), 2));
        return scope.derive(`closeness(${cluster})`, negate(sum(squares)));
      });
      return { result: { kind: 'classes', labels: numbered(centres.length), winner: argmax(closeness) } };
    },
  });
};
