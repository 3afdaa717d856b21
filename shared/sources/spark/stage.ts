import type { Expr } from '../../plan/expression';
import type { SourceSummary } from '../source';
import type { Column } from './frame/column';
import type { Frame, Lineage } from './frame/frame';
import type { Usage } from './frame/inputs';
import type { VectorColumn } from './frame/vector';
import type { SavedStage } from './saved/saved-stage';

export interface Stage {
  /** Returns the frame with this stage's columns. It runs for every Plan, and leaves all work to their `build`. */
  apply(frame: Frame): Frame;
  /** Set on a predictor: "XGBoost classifier, 100 trees". */
  predictor?: string;
  /** Set on a predictor, for a stage that runs it on a column of its own choice and wants its raw scores. */
  classifier?: { read(frame: Frame, column: string): VectorColumn; raw(vector: VectorColumn, frame: Frame): Expr[] };
  /** Set on a container: the stages in it, in running order. */
  stages?: NamedStage[];
  /** The entries of the project's `model` that it heeds. */
  options?: SourceSummary['options'];
  rounds?: SourceSummary['rounds'];
}

export interface NamedStage extends Stage {
  saved: SavedStage;
}

/** Checks and reads what was saved, once. A container reads the stages in it with `readChild`. */
export type StageReader = (saved: SavedStage, readChild: (child: SavedStage) => NamedStage) => Stage;

export interface ColumnPair {
  input: string;
  output: string;
}

/** A stage that makes one column of each of its input columns. */
export function columnwise(
  pairs: ColumnPair[],
  build: (frame: Frame, pair: ColumnPair & { index: number }, usage: Usage) => Column,
  lineage: (input: Lineage, index: number) => Lineage = ({ origin }) => ({ origin }),
): Stage {
  return {
    apply: (frame) =>
      pairs.reduce(
        (next, pair, index) =>
          next.with(
            pair.output,
            (usage) => build(frame, { ...pair, index }, usage),
            lineage(frame.definition(pair.input), index),
          ),
        frame,
      ),
  };
}
