import { constant, isConstant } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { requiring } from '../expressions/guards';
import type { Setting } from './setting';

export interface Term {
  value: Expr;
  label: string;
  weight: number;
}

export interface Row {
  name: string;
  base: number;
  terms: Term[];
}

function linearStep(rows: Row[], { scope: { work }, precision }: Setting): Expr[] {
  const isUsed = rows[0]!.terms.map((_, index) => rows.some(({ terms }) => terms[index]!.weight !== 0));
  const used = (terms: Term[]): Term[] => terms.filter((_, index) => isUsed[index]);
  return work.addPredictor({
    kind: 'linear',
    features: used(rows[0]!.terms).map(({ value, label }) => work.feature(work.derive(label, value), label)),
    outputs: rows.map(({ name, base, terms }) => ({ name, base, weights: used(terms).map(({ weight }) => weight) })),
    precision,
    base: 'last',
  });
}

/** A row that only passes a number on needs no step. */
function shortcut({ base, terms }: Row): Expr | undefined {
  const [first, second] = terms.filter(({ weight, value }) => weight !== 0 && !isConstant(value, 0));
  if (!first) return constant(base);
  return !second && base === 0 && first.weight === 1 ? first.value : undefined;
}

/** Rows with the same terms share a Linear step. Each is added up in its own order, which decides the last bit. */
export function weightedSums(rows: Row[], setting: Setting): Expr[] {
  const { work } = setting.scope;
  const sums = new Map(rows.map((row) => [row, shortcut(row)]));
  const groups = new Map<string, Row[]>();
  for (const row of rows.filter((each) => !sums.get(each))) {
    const key = row.terms.map(({ value }) => work.idOf(value)).join();
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  for (const group of groups.values()) linearStep(group, setting).forEach((sum, index) => sums.set(group[index]!, sum));
  // In PMML, a missing value leaves no result even where its weight is 0.
  return rows.map((row) => {
    const weightless = row.terms.filter(({ weight }) => weight === 0).map(({ value }) => value);
    return work.derive(row.name, requiring(work, weightless, sums.get(row)!));
  });
}
