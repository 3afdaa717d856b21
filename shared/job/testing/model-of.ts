import type { Source } from '../../sources/source';
import type { LoadedModel } from '../load-model';

/** A model that no file holds, described straight to the builder. */
export function modelOf(build: Source['build']): LoadedModel {
  return {
    path: 'made-up',
    sha256: '0',
    source: { summary: { format: 'xgboost', description: 'A test model', options: [] }, build },
  };
}
