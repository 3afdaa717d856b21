import * as z from 'zod';
import { LIMITS } from '../../../limits';
import { range } from '../../../lists';
import { argmax } from '../../../plan/compose';
import { quote } from '../../../problem';
import type { Frame } from '../frame/frame';
import type { StageReader } from '../stage';
import { numbered } from './classes';
import { predictorStage } from './predictor';

export const oneVsRestModel: StageReader = (saved, readChild) => {
  const classes = saved.extra('numClasses', z.int().min(1).max(LIMITS.archiveEntries));
  const models = range(classes).map((index) => readChild(saved.child(`model_${index}`)));
  const column = saved.text('featuresCol', 'features');
  return predictorStage(saved, {
    title: `one-vs-rest, ${classes} × ${models[0]!.predictor ?? models[0]!.saved.name}`,
    features: (frame) => models[0]!.classifier?.read(frame, column) ?? frame.vector(column),
    predict(vector, frame: Frame) {
      const scores = models.map(({ classifier, saved: { className } }, index) => {
        if (!classifier) {
          frame.refuse(
            `Modelport does not know its classifier, ${quote(className)}.`,
            'Use one that docs/spark.md lists.',
          );
        }
        return frame.scope.derive(`score(${index})`, classifier.raw(vector, frame)[1]!);
      });
      return { result: { kind: 'classes', labels: numbered(classes), winner: argmax(scores) }, raw: () => scores };
    },
  });
};
