import type { SourceSummary } from '../source';
import type { Frame } from './frame/frame';
import type { SavedStage } from './saved/saved-stage';

export interface Stage {
  /** Returns the frame with this stage's columns. It runs for every Plan, and leaves all work to their `build`. */
  apply(frame: Frame): Frame;
  /** Set on a predictor: "XGBoost classifier, 100 trees". */
  predictor?: string;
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
