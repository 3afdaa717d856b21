// How each version of XGBoost tests a number against a set of categories.
import { LIMITS } from '../../limits';
import { all, call, truncate, when } from '../../plan/compose';
import type { Feature, Tree } from '../../plan/plan';
import { InputError, quote, quoteAll } from '../../problem';
import type { PlanBuilder } from '../builder/plan-builder';
import type { Observation } from '../built-model';
import { isAtLeast } from './booster';
import type { Version } from './booster';

/** These versions treat a code as missing if it is negative or past the bits that a split's set was loaded into. */
export function strayCodesAreMissing(version: Version): boolean {
  return isAtLeast(version, 1, 6) && !isAtLeast(version, 1, 7, 3);
}

/** A loaded set has as many 32-bit words as its largest code needs. */
export function bitsOf(set: readonly number[]): number {
  return (Math.floor(set.reduce((largest, code) => Math.max(largest, code), 0) / 32) + 1) * 32;
}

/** The feature as a whole number. `bits` is the size of the largest set that tests it. */
export function asCode(plan: PlanBuilder, feature: Feature, version: Version, bits: number): Feature {
  const { label, levels } = feature;
  let value = plan.derive(label, feature.value);
  if (!levels) {
    const single = plan.derive(`float(${label})`, call('float32', value));
    // From 1.6 every negative number is invalid, where -0.5 used to be cut to 0.
    value = plan.derive(`code(${label})`, isAtLeast(version, 1, 6) ? call('floor', single) : truncate(single));
  }
  if (strayCodesAreMissing(version)) {
    const fits = all([call('greaterOrEqual', value, 0), call('lessThan', value, bits)]);
    value = plan.derive(`validCode(${label})`, when(fits, value));
  }
  return { ...feature, value };
}

/** The tree's sets, with the codes past each one's bits added wherever missing values go right. */
export function setsWithStrayCodes(tree: Tree, features: readonly Feature[], bits: readonly number[]): Tree['sets'] {
  const widened = [...tree.sets].map(([node, set]): [number, number[]] => {
    const { label, levels } = features[tree.feature[node]!]!;
    const first = bitsOf(set);
    const count = tree.missingLeft[node] ? 0 : Math.min(bits[tree.feature[node]!]!, levels?.length ?? Infinity) - first;
    if (count > LIMITS.columns) {
      throw new InputError({
        cause: `${quote(label)} has too many categories to reproduce how XGBoost 1.6 to 1.7.2 treats the last of them.`,
        remedy: 'Load the model in XGBoost 1.7.3 or later and save it again.',
      });
    }
    return [node, [...set, ...Array.from({ length: count }, (_, index) => first + index)]];
  });
  return new Map(widened);
}

/** Warns where `setsWithStrayCodes` changes the way of a level, because later versions would not. */
export function lateCodesAsMissing(trees: readonly Tree[], features: readonly Feature[]): Observation[] {
  const affected = new Set<string>();
  for (const tree of trees) {
    for (const [node, set] of tree.sets) {
      const { field, label, levels = [] } = features[tree.feature[node]!]!;
      if (!tree.missingLeft[node] && bitsOf(set) < levels.length) affected.add(field ?? label);
    }
  }
  if (affected.size === 0) return [];
  const message =
    `Once it has loaded this file, XGBoost 1.6 to 1.7.2 treats the later levels of ${quoteAll([...affected])} as ` +
    'missing in some splits, and so does Modelport. For the predictions of later versions, save the model again in one.';
  return [{ code: 'late-codes-as-missing', message, fields: [...affected].map((name) => ({ name })), warn: true }];
}
