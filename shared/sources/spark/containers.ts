// Stages that hold other stages.
import * as z from 'zod';
import type { NamedStage, Stage, StageReader } from './stage';

function sequence(stages: NamedStage[]): Stage {
  return { stages, apply: (frame) => stages.reduce((next, stage) => stage.apply(next), frame) };
}

export const pipelineModel: StageReader = (saved, readChild) => {
  // A folder's name is its position, padded with zeros, and its uid.
  const folders = new Map(
    [...saved.contents.children].map(([path, child]) => [path.replace(/\/0+(?=\d)/, '/'), child]),
  );
  const children = saved.texts('stageUids').map((uid, index) => {
    const path = `stages/${index}_${uid}`;
    return folders.get(path) ?? saved.child(path);
  });
  return sequence(children.map(readChild));
};

export const tunedModel: StageReader = (saved, readChild) => sequence([readChild(saved.child('bestModel'))]);

/** The formula itself is not needed: Spark saves the stages that it stands for. */
export const rFormulaModel: StageReader = (saved, readChild) => {
  const inner = readChild(saved.child('pipelineModel'));
  const { label } = saved.row(z.object({ label: z.string() }));
  const labelColumn = saved.text('labelCol', 'label');
  return {
    apply(frame) {
      const next = inner.apply(frame);
      return !label || next.defines(labelColumn) ? next : next.withDefinition(labelColumn, next.definition(label));
    },
  };
};
