// A Node's predicate as a split of the Plan.
import { doubleBelow, firstRoundingTo, lastRoundingTo } from '../../../plan/thresholds';
import { boundFor, predicateExpr } from '../expressions/predicates';
import type { Scope } from '../fields/scope';
import { scalarOf } from '../fields/value';
import type { Place, Value } from '../fields/value';
import type { Predicate } from '../xml/predicate';
import type { TreeNodes } from '../xml/tree-nodes';
import type { FeatureTable, Operand } from './features';

export interface Test {
  operand: Operand;
  /** The largest value that goes left, unless there is a set, whose members go right. */
  cut: number;
  set?: number[];
  /** Whether the predicate is true for what goes left. */
  isTrueLeft: boolean;
}

export const HALFWAY = 0.5;

export function areOpposite(a: Test, b: Test): boolean {
  if (a.operand !== b.operand || a.isTrueLeft === b.isTrueLeft) return false;
  if (!a.set || !b.set) return a.set === b.set && a.cut === b.cut;
  return a.set.length === b.set.length && a.set.every((member, index) => member === b.set![index]);
}

export class NodeTests {
  private readonly byPredicate = new Map<number, Test | boolean>();
  private readonly byField = new Map<string, Operand>();

  constructor(
    private readonly nodes: TreeNodes,
    private readonly scope: Scope,
    private readonly features: FeatureTable,
  ) {}

  predicateOf(node: number): Predicate {
    const predicate = this.nodes.predicates[this.nodes.predicate[node]!]!;
    const bound = this.nodes.bound[node]!;
    return 'value' in predicate && !Number.isNaN(bound) ? { ...predicate, value: bound } : predicate;
  }

  placeOf(node: number): Place {
    return { line: this.nodes.line[node]! };
  }

  /** True or false where the predicate is the same for every row. */
  of(node: number): Test | boolean {
    if (!Number.isNaN(this.nodes.bound[node])) return this.read(this.predicateOf(node), this.placeOf(node));
    const index = this.nodes.predicate[node]!;
    let test = this.byPredicate.get(index);
    if (test === undefined) this.byPredicate.set(index, (test = this.read(this.predicateOf(node), this.placeOf(node))));
    return test;
  }

  private read(predicate: Predicate, at: Place): Test | boolean {
    if ('values' in predicate)
      return this.bySet(predicate.field, predicate.values, predicate.operator === 'isNotIn', at);
    if ('value' in predicate) {
      const { field, operator, value: text } = predicate;
      if (operator === 'equal' || operator === 'notEqual')
        return this.bySet(field, [text], operator === 'notEqual', at);
      const value = this.scope.resolve(field, at);
      if (value.expr.type === 'number') {
        const bound = typeof text === 'number' ? text : boundFor(value, text, at);
        return this.byThreshold(field, value, operator, value.type === 'float' ? Math.fround(bound) : bound);
      }
    }
    const condition = predicateExpr(this.scope, predicate, at);
    if (condition.op === 'constant' && condition.value !== null) return condition.value === true;
    return { operand: this.features.forTruth(condition, describe(predicate)), cut: HALFWAY, isTrueLeft: false };
  }

  private byThreshold(field: string, value: Value, operator: string, bound: number): Test {
    let operand = this.byField.get(field);
    if (!operand) this.byField.set(field, (operand = this.features.forThresholds(value, field)));
    const goesLeft = operator === 'lessOrEqual' || operator === 'greaterThan';
    const isTrueLeft = operator === 'lessOrEqual' || operator === 'lessThan';
    if (!operand.isRounded) return { operand, cut: goesLeft ? bound : doubleBelow(bound), isTrueLeft };
    // A float that has been widened to a double may be compared to a bound that no float equals.
    const nearest = Math.fround(bound);
    const nearestGoesLeft = nearest === bound ? goesLeft : nearest < bound;
    return {
      operand,
      cut: nearestGoesLeft ? lastRoundingTo(nearest) : doubleBelow(firstRoundingTo(nearest)),
      isTrueLeft,
    };
  }

  private bySet(field: string, texts: (string | number)[], isTrueLeft: boolean, at: Place): Test {
    const value = this.scope.resolve(field, at);
    const operand = this.features.forSets(value, field);
    const members = texts.flatMap((text) => scalarOf(text, value.type) ?? []);
    const set = [...new Set(members.map((member) => this.features.codeOf(operand, member)))].sort((a, b) => a - b);
    return { operand, cut: NaN, set, isTrueLeft };
  }
}

const SYMBOLS = { lessThan: '<', lessOrEqual: '≤', greaterThan: '>', greaterOrEqual: '≥', equal: '=', notEqual: '≠' };

/** A predicate in a few words, for the analyst. */
export function describe(predicate: Predicate): string {
  if ('parts' in predicate) {
    const joint = predicate.operator === 'surrogate' ? 'else' : predicate.operator;
    const text = predicate.parts
      .map((part) => ('parts' in part ? `(${describe(part)})` : describe(part)))
      .join(` ${joint} `);
    return text.length > 120 ? `${[...text].slice(0, 119).join('')}…` : text;
  }
  if (!('field' in predicate)) return predicate.operator;
  const { field } = predicate;
  if ('value' in predicate) return `${field} ${SYMBOLS[predicate.operator]} ${predicate.value}`;
  if ('values' in predicate)
    return `${field} ${predicate.operator === 'isIn' ? 'in' : 'not in'} {${predicate.values.join(', ')}}`;
  return `${field} is ${predicate.operator === 'isMissing' ? 'missing' : 'present'}`;
}
