// The outermost model's prediction as the Plan's result.
import type { Expr } from '../../plan/expression';
import { resultExprs } from '../../plan/plan';
import type { Classification, Result } from '../../plan/plan';
import { quoteAll } from '../../problem';
import type { Compilation } from './compilation';
import { isComputed } from './models/outputs';
import { aligned } from './models/prediction';
import type { ClassPrediction } from './models/prediction';
import type { ReadModel, Target } from './models/setting';
import { closeGate, linkOf } from './own/closing';
import type { Element } from './xml/element';

/** The name that Modelport gives an output, where the analyst chose another for the file. */
function usualName(field: Element): string {
  const note = field
    .all('Extension')
    .find((each) => each.optional('extender') === 'Modelport' && each.optional('name') === 'result');
  return note?.optional('value') ?? field.required('name');
}

/** The names that the analyst gave the outputs of one of Modelport's files, by their usual names. */
export function renamedOutputs({ outputs }: ReadModel): Map<string, string> {
  const names = outputs.map(({ field }) => [usualName(field), field.required('name')] as const);
  return new Map(names.filter(([usual, name]) => usual !== name));
}

/** The outputs that the document computes with expressions, but for those that only feed a later segment. */
class ComputedOutputs {
  readonly taken: Expr[] = [];
  private readonly unread: Map<string, ReadModel['outputs'][number]>;

  constructor(outputs: ReadModel['outputs']) {
    const computed = outputs.filter(
      ({ field, scope }) =>
        isComputed(field) && field.flag('isFinalResult', true) && !scope.wasRead(field.required('name')),
    );
    this.unread = new Map(computed.map((output) => [usualName(output.field), output]));
  }

  get names(): string[] {
    return [...this.unread.keys()];
  }

  take(name: string): Expr | undefined {
    const output = this.unread.get(name);
    this.unread.delete(name);
    const value = output?.scope.number(output.field.required('name'), output.field);
    if (value) this.taken.push(value);
    return value;
  }
}

function numbersOf(value: Expr, computed: ComputedOutputs): Expr[] {
  const indexed = computed.names.filter((name) => /^prediction\(\d+\)$/.test(name));
  indexed.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return indexed.length ? indexed.map((name) => computed.take(name)!) : [value];
}

function classesOf(work: Compilation, own: ClassPrediction, target: Target, computed: ComputedOutputs): Classification {
  const { labels, winner, probabilities, verbatim } = aligned(work, own, target.labelsWith(own.labels));
  if (verbatim === 'notAddingUp') {
    work.plan.facts.observations.push({
      code: 'probabilities-rescaled',
      message:
        "The file's probabilities need not add up to 1. Where they do not, Modelport rescales them so that they do; the predicted class is the same.",
      fields: [],
      warn: true,
    });
  }
  const link =
    probabilities ??
    linkOf(
      work,
      labels.map((label) => computed.take(`probability(${label})`)),
    );
  return { kind: 'classes', labels, ...(link && { probabilities: link }), ...(winner && { winner }) };
}

export function resultOf(work: Compilation, { prediction, outputs }: ReadModel, target: Target): Result {
  const computed = new ComputedOutputs(outputs);
  const result: Result =
    prediction.kind === 'number'
      ? { kind: 'numbers', values: numbersOf(prediction.value, computed) }
      : classesOf(work, prediction, target, computed);
  closeGate(work, [...computed.taken, ...resultExprs(result)]);
  if (computed.names.length && !work.isOwn) {
    work.plan.facts.observations.push({
      code: 'outputs-left-out',
      message: `The file also computes ${quoteAll(computed.names)} from its prediction. Modelport shows and saves only the model's own prediction and probabilities.`,
      fields: [],
      warn: true,
    });
  }
  return result;
}
