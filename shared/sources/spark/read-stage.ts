import { locate } from '../../problem';
import { homeMadeStage } from './home-made';
import { STAGE_READERS } from './registry';
import type { SavedStage } from './saved/saved-stage';
import type { NamedStage } from './stage';

/** Reads a stage of any class. Whatever goes wrong in it, now or later, is reported under its name. */
export function readStage(saved: SavedStage): NamedStage {
  const { place } = saved;
  try {
    const stage = (STAGE_READERS.get(saved.className) ?? homeMadeStage)(saved, readStage);
    return { ...stage, saved, apply: (frame) => frame.at(place).locating(() => stage.apply(frame.at(place))) };
  } catch (error) {
    throw locate(error, { place });
  }
}
