// A booster that stands alone, as `save_model` or `save_raw` wrote it.
import type { Feature, Result } from '../../plan/plan';
import type { PlanBuilder } from '../builder/plan-builder';
import { nameSlots } from '../builder/slot-names';
import type { SlotNaming } from '../builder/slot-names';
import { Slots } from '../builder/slots';
import type { Observation } from '../built-model';
import type { BuildContext, ModelFormat, SlotName, Source, SourceSummary } from '../source';
import { addBooster } from './add-booster';
import { describeSize, explainMissing, isAtLeast, unnamedSlot, usedSlots } from './booster';
import type { Booster } from './booster';
import { Categories } from './categories';
import { dummiesHideMissing, OUT_OF_SPARK, roundsAfterBest, zeroIsMissing } from './observations';
import { boosterResult } from './outputs';
import { boosterFormat, readBooster } from './read-booster';

function summarise(booster: Booster): SourceSummary {
  const { version, format, objective, model, bestRounds } = booster;
  const maker = isAtLeast(version, 1) ? `XGBoost ${version[0]}.${version[1]}` : 'XGBoost 0.x';
  return {
    format: 'xgboost',
    description: `${maker} booster (${format}), ${objective}, ${describeSize(booster)}`,
    options: ['names', 'firstIndex', 'missing', 'rounds'],
    ...(model.kind === 'trees' && { rounds: { total: model.roundEnds.length, best: bestRounds } }),
  };
}

/** "f0", "f1"… are what XGBoost makes up for want of names. */
function storedNames({ featureNames, featureTypes }: Booster): SlotName[] | undefined {
  if (featureNames.every((name, slot) => name === unnamedSlot(slot))) return undefined;
  return featureNames.map((name, slot) => ({ name, ...(featureTypes[slot] === 'i' && { type: 'indicator' }) }));
}

function build(booster: Booster, plan: PlanBuilder, context: BuildContext): Result {
  const { missing = booster.missing, rounds: asked = booster.bestRounds, names } = context.model;
  const rounds = asked === 'all' ? undefined : asked;
  const naming: SlotNaming = {
    count: booster.slotCount,
    // A feature map numbers its slots itself, and may go on past the last one that training saw.
    mayBeWider: typeof names === 'string',
    stored: storedNames(booster),
    unnamed: unnamedSlot,
  };
  const { slotOf } = nameSlots(naming, context);
  const categories = new Categories(plan, booster, context);
  const slots = new Slots(plan, context, {
    ...naming,
    libsvmFirstIndex: 0,
    absent: 'missing',
    categories: (slot) => categories.levelsOf(slot, slotOf(slot).field),
    explainsMissing: explainMissing(booster),
  });
  const { model } = booster;
  slots.requireLevels(usedSlots(booster, model.kind === 'trees' && rounds ? model.roundEnds[rounds - 1] : undefined));

  const measured: Feature[] = [];
  const dummied = new Set<string>();
  const slot = (index: number): Feature => {
    const feature = categories.checked(index, slots.feature(index));
    const { field, level, storedAsBoolean } = slotOf(index);
    if (level === undefined) measured.push(feature);
    else if (storedAsBoolean && missing !== 0 && slots.passesMissingOn(index)) dummied.add(field);
    return feature;
  };
  const margins = addBooster(plan, booster, { slot, rounds, missing });
  plan.facts.observations.push(
    ...roundsAfterBest(booster, rounds),
    ...(missing === 0 ? [zeroIsMissing(measured)] : []),
    ...(dummied.size > 0 ? [dummiesHideMissing([...dummied])] : []),
  );
  return boosterResult(plan, booster, margins);
}

/** `warnings` are of the file that it came in. */
export function boosterSource(booster: Booster, warnings: Observation[] = []): Source {
  return {
    summary: summarise(booster),
    build(plan, context) {
      plan.facts.observations.push(...warnings);
      return build(booster, plan, context);
    },
  };
}

/** What XGBoost4J-Spark calls the file up to 2.1. */
const SPARK_FILE = /(?:^|\/)XGBoost(?:Classification|Regression)Model$/;

export const xgboostFormat: ModelFormat = {
  recognises: ({ single }) => single !== undefined && boosterFormat(single) !== undefined,
  read: ({ single, entries }) =>
    boosterSource(
      readBooster(single!),
      [...entries.keys()].some((name) => SPARK_FILE.test(name)) ? [OUT_OF_SPARK] : [],
    ),
};
