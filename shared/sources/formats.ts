import type { ModelFormat } from './source';

/** Every model format, in the order in which they are tried. */
export const MODEL_FORMATS: readonly ModelFormat[] = [];
