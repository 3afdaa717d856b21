import { call, indicator, multiply, subtract, sum } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { quote } from '../../../problem';
import { requiring } from '../expressions/guards';
import type { Scope } from '../fields/scope';
import { isAnyOf, numberOf, orElse, scalarAttribute } from '../fields/value';
import { namedWinner, takeGate, unshifted } from '../own/closing';
import type { Element } from '../xml/element';
import { binary, CUMULATIVE_LINKS, exp, ordinal } from './links';
import { verbatim } from './prediction';
import type { ClassPrediction, Prediction } from './prediction';
import type { Setting } from './setting';
import { weightedSums } from './weighted-sums';
import type { Row, Term } from './weighted-sums';

function numericTerm(predictor: Element, scope: Scope): Term {
  const name = predictor.required('name');
  const [x, exponent] = [scope.number(name, predictor), predictor.optionalNumber('exponent') ?? 1];
  const [value, label] = exponent === 1 ? [x, name] : [call('pow', x, exponent), `${name}^${exponent}`];
  return { value, label, weight: predictor.number('coefficient') };
}

/** A missing value matches no level, and so adds nothing. */
function categoricalTerm(predictor: Element, scope: Scope): Term {
  const [name, level] = [predictor.required('name'), predictor.required('value')];
  const value = indicator(isAnyOf(scope.resolve(name, predictor), [level]));
  return { value, label: `${name}=${level}`, weight: predictor.number('coefficient') };
}

function interactionTerm(predictor: Element, scope: Scope): Term {
  const refs = predictor.some('FieldRef');
  const factors = refs.map((ref) => {
    const value = scope.resolve(ref.required('field'), ref);
    return numberOf(scope.work, orElse(scope.work, value, scalarAttribute(ref, 'mapMissingTo', value.type)), ref);
  });
  const label = refs.map((ref) => ref.required('field')).join(' * ');
  return { value: factors.reduce(multiply), label, weight: predictor.number('coefficient') };
}

function readRow(table: Element, scope: Scope): Row {
  const category = table.optional('targetCategory');
  const terms = [
    ...table.all('NumericPredictor').map((predictor) => numericTerm(predictor, scope)),
    ...table.all('CategoricalPredictor').map((predictor) => categoricalTerm(predictor, scope)),
    ...table.all('PredictorTerm').map((predictor) => interactionTerm(predictor, scope)),
  ];
  return { name: category === undefined ? 'linear' : `linear(${category})`, base: table.number('intercept'), terms };
}

function negatedRow({ name, base, terms }: Row): Row {
  return { name, base: 0 - base, terms: terms.map((term) => ({ ...term, weight: 0 - term.weight })) };
}

function readClasses(model: Element, labels: string[], rows: Row[], setting: Setting): ClassPrediction {
  const { work } = setting.scope;
  const method = model.choice(
    'normalizationMethod',
    ['none', 'softmax', 'simplemax', ...Object.keys(CUMULATIVE_LINKS)],
    'none',
  );
  const link = CUMULATIVE_LINKS[method];
  const { isOrdinal } = setting.target;
  if (method === 'logit' && rows.length === 2) {
    // The first table gives the log-odds of its own class, and the Plan wants those of the second.
    const [margin, unused] = weightedSums([negatedRow(rows[0]!), rows[1]!], setting) as [Expr, Expr];
    return { kind: 'class', labels, probabilities: { link: 'logit', margin: requiring(work, [unused], margin) } };
  }
  const scores = weightedSums(rows, setting);
  if (method === 'softmax' || method === 'simplemax') {
    if (isOrdinal) model.unsupported(`normalizationMethod=${quote(method)} for an ordinal target`);
    const winner = namedWinner(work, scores);
    if (winner) return { kind: 'class', labels, winner };
    return {
      kind: 'class',
      labels,
      probabilities:
        method === 'softmax' ? { link: 'softmax', scores: unshifted(work, scores) } : { link: 'share', scores },
    };
  }
  const leading = scores.slice(0, -1);
  if (isOrdinal) return ordinal(work, labels, link ? leading.map(link) : leading);
  if (rows.length === 2) return binary(work, labels, link?.(scores[0]!) ?? call('min', call('max', scores[0]!, 0), 1));
  if (link) return { kind: 'class', labels, probabilities: { link: 'share', scores: scores.map(link) } };
  return verbatim(labels, [...leading, subtract(1, sum(leading))]);
}

export function readRegression(model: Element, setting: Setting): Prediction {
  const { scope, target, task } = setting;
  const tables = model.some('RegressionTable');
  const rows = tables.map((table) => takeGate(scope, readRow(table, scope)));
  if (task !== 'regression') {
    const labels = tables.map((table) => target.labelOf(table.required('targetCategory')));
    if (new Set(labels).size < labels.length) model.invalid('Two RegressionTables have the same targetCategory.');
    return readClasses(model, labels, rows, setting);
  }
  if (rows.length > 1) model.invalid('A RegressionModel that predicts a number has more than one RegressionTable.');
  const links = { none: (x: Expr) => x, exp, softmax: CUMULATIVE_LINKS.logit!, ...CUMULATIVE_LINKS };
  return { kind: 'number', value: model.pick('normalizationMethod', links, 'none')(weightedSums(rows, setting)[0]!) };
}
