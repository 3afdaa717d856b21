// Finds the columns and levels behind a table that went through `feature_hashing`, by hashing their names.
import { InputError } from '../../problem';
import type { PlanBuilder } from '../builder/plan-builder';
import type { BuildContext } from '../source';
import { mhash } from './mhash';

/** Indices below this are taken for positions: hardly any name hashes so low among the default buckets. */
const SMALLEST_HASHED_RANGE = 2 ** 20;

function candidates(plan: PlanBuilder, { names, columns = [] }: BuildContext): string[] {
  if (names?.length) return names.map(({ name }) => (name.includes('#') ? name : name.replace('=', '#')));
  const plain = columns.filter(({ vector }) => !vector);
  return plain.flatMap(({ name }) => [name, ...(plan.optionsOf(name).levels ?? []).map((level) => `${name}#${level}`)]);
}

function accountFor(unexplained: number, plan: PlanBuilder, { names, columns = [], model }: BuildContext): void {
  const cause = `The table's features are hashed, and no known name or level accounts for ${unexplained} of its weights.`;
  const texts = columns.filter(({ name, type }) => type === 'string' && name !== model.target).map(({ name }) => name);
  if (!names?.length && texts.every((name) => !plan.optionsOf(name).levels)) {
    throw new InputError({
      cause,
      remedy: 'List the "levels" of each categorical column, in any order, or give every feature in "names".',
      need: texts.length ? { kind: 'levels', fields: texts } : undefined,
    });
  }
  const message = `${cause} They add nothing here, so a row that has one of those features differs from Hivemall.`;
  plan.facts.observations.push({ code: 'unmatched-hashed-features', message, fields: [], warn: true });
}

/** The weights by the names that were hashed, or undefined if the indices are to be taken as they are. */
export function unhashed(
  weights: ReadonlyMap<string, number>,
  plan: PlanBuilder,
  context: BuildContext,
): Map<string, number> | undefined {
  const { hashBuckets } = context.model;
  if (context.columns?.some(({ vector }) => vector === 'libsvm')) return undefined;
  if (hashBuckets === undefined && [...weights.keys()].every((index) => Number(index) < SMALLEST_HASHED_RANGE))
    return undefined;
  const indices = candidates(plan, context).map((name) => ({ name, index: String(mhash(name, hashBuckets)) }));
  const matched = indices.filter(({ index }) => weights.has(index));
  const isReadyMade = context.columns?.some(({ name, vector }) => vector ?? weights.has(name.slice(1))) ?? true;
  if (matched.length === 0 && isReadyMade && !context.names?.length) return undefined;
  const unexplained = weights.size - new Set(matched.map(({ index }) => index)).size;
  if (matched.length === 0 && context.names?.length) {
    throw new InputError({
      cause: "The table's features are hashed, and none of the names hashes to one of them.",
      remedy: 'Spell the names as in training, and set "hashBuckets" if feature_hashing was given -features.',
    });
  }
  if (unexplained > 0) accountFor(unexplained, plan, context);
  return new Map(matched.map(({ name, index }) => [name, weights.get(index)!]));
}
