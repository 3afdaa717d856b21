import type { Element } from '../xml/element';
import { readPredicate } from '../xml/predicate';
import type { Predicate } from '../xml/predicate';
import { MODELS, PREDICATES } from '../xml/vocabulary';

/** Each multipleModelMethod as a way to combine, and whether the segments' weights count. */
const METHODS = {
  sum: ['sum', false],
  weightedSum: ['sum', true],
  average: ['average', false],
  weightedAverage: ['average', true],
  median: ['median', false],
  weightedMedian: ['weightedMedian', true],
  majorityVote: ['vote', false],
  weightedMajorityVote: ['vote', true],
  max: ['max', false],
  selectFirst: ['first', false],
  modelChain: ['chain', false],
} as const;

export interface Segment {
  element: Element;
  predicate: Predicate;
  model: Element;
  /** 1 under a method without weights. */
  weight: number;
}

export interface Segmentation {
  element: Element;
  method: (typeof METHODS)[keyof typeof METHODS][0];
  segments: Segment[];
  onMissing: 'returnMissing' | 'skipSegment' | 'continue';
  /** The largest share of the weights that may be without a prediction. */
  missingThreshold: number;
}

export function readSegmentation(model: Element): Segmentation {
  const element = model.requiredChild('Segmentation');
  const [method, isWeighted] = element.pick(
    'multipleModelMethod',
    METHODS as Record<string, (typeof METHODS)[keyof typeof METHODS]>,
  );
  const segments = element.some('Segment').map((segment) => ({
    element: segment,
    predicate: readPredicate(segment.oneOf(PREDICATES, 'predicate')),
    model: segment.oneOf(MODELS, 'model'),
    weight: isWeighted ? (segment.optionalNumber('weight') ?? 1) : 1,
  }));
  return {
    element,
    method,
    segments,
    onMissing: element.choice('missingPredictionTreatment', ['returnMissing', 'skipSegment', 'continue'], 'continue'),
    missingThreshold: element.optionalNumber('missingThreshold') ?? 1,
  };
}
