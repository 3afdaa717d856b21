// What a Domain stage of JPMML-SparkML does to one column, and the same as a field's treatments where they agree.
import * as z from 'zod';
import type { Scalar } from '../../../plan/expression';
import type { InvalidTreatment, MissingTreatment, OutlierTreatment } from '../../../plan/plan';
import { dictionaryOf, entryOf } from '../../../project/dictionary';
import type { TrainedField } from '../../built-model';
import { double } from '../saved/linalg';
import type { SavedStage } from '../saved/saved-stage';

export interface DomainRules {
  kind: 'categorical' | 'continuous';
  /** With any listed, only these are missing, and a null passes untouched. */
  missingValues: Scalar[];
  missing: MissingTreatment;
  invalid: InvalidTreatment;
  outliers: OutlierTreatment;
  levels?: Scalar[];
  /** `none` where the stage has ranges for other columns only, which leaves this one no valid value. */
  range?: [number, number] | 'none';
}

const scalar = z.union([z.string(), z.number(), z.boolean()]);

function readMissing(saved: SavedStage): MissingTreatment {
  const treat = saved.choice('missingValueTreatment', [
    'asIs',
    'asValue',
    'asMean',
    'asMedian',
    'asMode',
    'returnInvalid',
  ]);
  if (treat === 'asIs' || treat === 'returnInvalid') return { treat };
  // The stage computes no statistic: all the others put in the replacement.
  const value = saved.optional('missingValueReplacement', scalar);
  return value === undefined ? { treat: 'asIs' } : { treat: 'asValue', value };
}

function readInvalid(saved: SavedStage): InvalidTreatment {
  const treat = saved.choice('invalidValueTreatment', ['returnInvalid', 'asIs', 'asMissing', 'asValue']);
  return treat === 'asValue' ? { treat, value: saved.param('invalidValueReplacement', scalar) } : { treat };
}

function readOutliers(saved: SavedStage): OutlierTreatment {
  const treat = saved.choice('outlierTreatment', ['asIs', 'asMissingValues', 'asExtremeValues']);
  return treat === 'asIs' ? { treat } : { treat, bounds: [saved.number('lowValue'), saved.number('highValue')] };
}

export function readDomainRules(saved: SavedStage, kind: DomainRules['kind'], column: string): DomainRules {
  const levels = entryOf(saved.optional('dataValues', dictionaryOf(z.array(scalar))), column);
  const ranges = saved.optional('dataRanges', dictionaryOf(z.tuple([double, double]))) ?? {};
  return {
    kind,
    missingValues: saved.param('missingValues', z.array(scalar), []),
    missing: readMissing(saved),
    invalid: readInvalid(saved),
    outliers: readOutliers(saved),
    levels: levels?.length ? levels : undefined,
    range: Object.keys(ranges).length ? (entryOf(ranges, column) ?? 'none') : undefined,
  };
}

/** The values that the field lists as valid. */
export function domainOf({ kind, levels, range }: DomainRules): Partial<TrainedField> {
  const finite = (bound: number): number | null => (Number.isFinite(bound) ? bound : null);
  return { kind, levels, ...(Array.isArray(range) && { range: [finite(range[0]), finite(range[1])] }) };
}

/** The rules as PMML's treatments, unless those would give another value in some row. */
export function asTreatments(rules: DomainRules): Partial<TrainedField> | undefined {
  const { missing, invalid, outliers } = rules;
  if (rules.missingValues.length || rules.range === 'none') return undefined;
  if (outliers.treat !== 'asIs') {
    // The stage looks for outliers after it replaces missing values, and only among valid ones.
    const [low, high] = outliers.bounds as [number, number];
    const replacement = missing.treat === 'asValue' ? Number(missing.value) : low;
    if (invalid.treat === 'asIs' || replacement < low || replacement > high) return undefined;
  }
  return { ...domainOf(rules), missing, invalid, outliers };
}
