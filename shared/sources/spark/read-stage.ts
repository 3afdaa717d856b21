import { locate } from '../../problem';
import { homeMadeStage } from './home-made';
import { STAGE_READERS } from './registry';
import type { SavedStage } from './saved/saved-stage';
import { unfitted } from './saved/unfitted';
import type { NamedStage, StageReader } from './stage';

/** Whether a class is one that Spark fits to make a model that Modelport knows. */
function isEstimator(className: string): boolean {
  const fitted = className.replace(/Classifier$/, 'Classification').replace(/Regressor$/, 'Regression');
  return [className, fitted].some((stem) => STAGE_READERS.has(`${stem}Model`));
}

function readerOf(saved: SavedStage): StageReader {
  const reader = STAGE_READERS.get(saved.className);
  if (!reader && isEstimator(saved.className)) throw unfitted(saved);
  return reader ?? homeMadeStage;
}

/** Reads a stage of any class. Whatever goes wrong in it, now or later, is reported under its name. */
export function readStage(saved: SavedStage): NamedStage {
  const { place } = saved;
  try {
    const stage = readerOf(saved)(saved, readStage);
    return { ...stage, saved, apply: (frame) => frame.at(place).locating(() => stage.apply(frame.at(place))) };
  } catch (error) {
    throw locate(error, { place });
  }
}
