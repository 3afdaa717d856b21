// A `train_xgboost` table: independent boosters, each trained on its own share of the rows.
import type { Result } from '../../plan/plan';
import { InputError, quoteAll } from '../../problem';
import type { ModelOptions } from '../../project/model-options';
import { counted } from '../../words';
import type { PlanBuilder } from '../builder/plan-builder';
import type { BuildContext, Source } from '../source';
import { addBooster } from '../xgboost/add-booster';
import { describeSize, explainMissing, usedSlots } from '../xgboost/booster';
import type { Booster } from '../xgboost/booster';
import { combined } from './combine';
import { indexedSlots } from './indexed-slots';
import type { TableBooster } from './table';

/** All that xgboost-predictor 0.3.1, the engine of `xgboost_predict`, can load. */
const ONLINE_OBJECTIVES = new Set([
  'reg:linear',
  'reg:squarederror',
  'reg:logistic',
  'binary:logistic',
  'binary:logitraw',
  'multi:softmax',
  'multi:softprob',
  'rank:pairwise',
]);

const describeTask = ({ objective, baseMargins }: Booster): string =>
  baseMargins.length > 1 ? `${objective} with ${baseMargins.length} classes` : objective;

/** Hivemall loads a model once for each id, so a later row with the same id is scored with the first one's booster. */
function boostersAsScored(plan: PlanBuilder, rows: TableBooster[]): Booster[] {
  const firstWithId = new Map<string | undefined, TableBooster>();
  const hidden = new Set<string>();
  const boosters = rows.map((row) => {
    const first = row.id === undefined ? row : (firstWithId.get(row.id) ?? row);
    firstWithId.set(row.id, first);
    if (first.cell !== row.cell) hidden.add(row.id!);
    return first.booster;
  });
  if (hidden.size > 0) {
    plan.facts.observations.push({
      code: 'repeated-model-id',
      message:
        `Different boosters share the model_id ${quoteAll([...hidden])}, so the table probably holds several training ` +
        'runs. Like Hivemall, Modelport scores the first of them in place of the others. Export one run alone.',
      fields: [],
      warn: true,
    });
  }
  return boosters;
}

function checkEngine(plan: PlanBuilder, { objective, model }: Booster, engine: ModelOptions['engine']): void {
  if (engine === 'online' && !ONLINE_OBJECTIVES.has(objective)) {
    throw new InputError({
      place: 'model.engine',
      cause: `The online engine, xgboost_predict, cannot score ${objective} boosters.`,
      remedy: 'Set the engine to "batch", which stands for xgboost_batch_predict.',
    });
  }
  if (engine !== 'batch' || model.kind !== 'trees' || !model.weights) return;
  plan.facts.observations.push({
    code: 'random-dropout',
    message:
      'xgboost_batch_predict may drop trees of a dart booster at random, so its answers can change from run to run. ' +
      'Modelport uses every tree.',
    fields: [],
    warn: true,
  });
}

function build(rows: TableBooster[], plan: PlanBuilder, context: BuildContext): Result {
  const { engine = 'online', combine } = context.model;
  const boosters = boostersAsScored(plan, rows);
  const first = boosters[0]!;
  checkEngine(plan, first, engine);
  const slots = indexedSlots(plan, context, {
    count: boosters.reduce((most, { slotCount }) => Math.max(most, slotCount), 0),
    readsSlotZero: boosters.some((booster) => usedSlots(booster)[0] === 0),
    explainsMissing: explainMissing(first),
  });
  const margins = boosters.map((booster, row) =>
    addBooster(plan, booster, {
      slot: (index) => slots.feature(index),
      arithmetic: engine === 'online' ? 'java' : 'native',
      name: boosters.length > 1 ? `margin${row + 1}` : 'margin',
    }),
  );
  return combined(plan, first, margins, combine);
}

export function boosterTableSource(rows: TableBooster[]): Source {
  const tasks = [...new Set(rows.map(({ booster }) => describeTask(booster)))];
  if (tasks.length > 1) {
    throw new InputError({
      cause: `The table mixes boosters that predict different things: ${quoteAll(tasks)}.`,
      remedy: 'Export the rows of one training run alone.',
    });
  }
  return {
    summary: {
      format: 'hivemall',
      description: `Hivemall table of ${counted(rows.length, 'XGBoost booster')}, ${tasks[0]}`,
      options: ['names', 'firstIndex', 'combine', 'engine'],
      parts: rows.map(({ id, booster }, row) => ({ name: id ?? `Row ${row + 1}`, detail: describeSize(booster) })),
    },
    build: (plan, context) => build(rows, plan, context),
  };
}
