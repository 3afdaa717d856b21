import { pmmlFormat } from '../pmml/read/pmml-format';
import { hivemallFormat } from './hivemall/hivemall-format';
import type { ModelFormat } from './source';
import { sparkFormat } from './spark/spark-format';
import { xgboostFormat } from './xgboost/xgboost-format';

/** Every model format, in the order in which they are tried. */
export const MODEL_FORMATS: readonly ModelFormat[] = [sparkFormat, pmmlFormat, xgboostFormat, hivemallFormat];
