import { add, call, constant, divide, lookup, multiply, negate, sigmoid, subtract, when } from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import { quote } from '../../../problem';
import { isLevelOf } from '../expressions/mappings';
import { requireScalar } from '../fields/value';
import type { Element } from '../xml/element';
import { binary, CUMULATIVE_LINKS, exp, ordinal } from './links';
import type { InverseLink } from './links';
import type { ClassPrediction, Prediction } from './prediction';
import type { Setting } from './setting';
import { weightedSums } from './weighted-sums';
import type { Row } from './weighted-sums';

const listed = (model: Element, list: string, item: string): Element[] => model.child(list)?.all(item) ?? [];

/** A factor's code in a contrast matrix: the row of its value, in the column of the cell's value. */
function contrastOf(factor: Element, matrix: Element, cell: Element, { scope }: Setting): Expr {
  matrix.choice('kind', ['any'], 'any');
  const value = scope.resolve(factor.required('name'), cell);
  const categories = listed(factor, 'Categories', 'Category').map((each) =>
    requireScalar(each.required('value'), value.type, each),
  );
  const levels = categories.length ? categories : (value.levels ?? []);
  const column = levels.indexOf(requireScalar(cell.required('value'), value.type, cell));
  const rows = matrix.all('Array').map((row) => row.numbers());
  const entries = levels.map((level, row): [Scalar, Scalar] => [
    level,
    rows[row]?.[column] ?? matrix.invalid("The contrast Matrix does not fit the factor's categories."),
  ]);
  return lookup(value.expr, entries);
}

class Design {
  private readonly factors: Map<string, Element>;
  private readonly covariates: Set<string>;
  private readonly cells = new Map<string, Element[]>();
  private readonly betas: Element[];

  constructor(
    model: Element,
    private readonly setting: Setting,
  ) {
    this.factors = new Map(listed(model, 'FactorList', 'Predictor').map((factor) => [factor.required('name'), factor]));
    this.covariates = new Set(
      listed(model, 'CovariateList', 'Predictor').map((covariate) => covariate.required('name')),
    );
    for (const parameter of listed(model, 'ParameterList', 'Parameter')) this.cells.set(parameter.required('name'), []);
    for (const cell of listed(model, 'PPMatrix', 'PPCell')) this.cellsOf(cell).push(cell);
    this.betas = model.requiredChild('ParamMatrix').all('PCell');
  }

  /** The classes that have coefficients of their own. */
  get classes(): string[] {
    return [...new Set(this.betas.flatMap((beta) => this.classOf(beta) ?? []))];
  }

  /** The linear predictor of one class, with the coefficients that all classes share. */
  rowFor(label?: string): Row {
    const isFor = (cell: Element): boolean => label === undefined || (this.classOf(cell) ?? label) === label;
    const row: Row = { name: label === undefined ? 'linear' : `linear(${label})`, base: 0, terms: [] };
    for (const beta of this.betas.filter(isFor)) {
      const cells = this.cellsOf(beta).filter(isFor);
      const weight = beta.number('beta');
      const name = cells.map((cell) => this.describe(cell)).join(' * ');
      if (cells.length) row.terms.push({ value: this.productOf(cells), label: name, weight });
      else row.base += weight;
    }
    return row;
  }

  private classOf(cell: Element): string | undefined {
    const category = cell.optional('targetCategory');
    return category === undefined ? undefined : this.setting.target.labelOf(category);
  }

  private cellsOf(cell: Element): Element[] {
    const name = cell.required('parameterName');
    return this.cells.get(name) ?? cell.invalid(`The ParameterList has no parameter ${quote(name)}.`);
  }

  private describe(cell: Element): string {
    const [name, value] = [cell.required('predictorName'), cell.required('value')];
    if (this.factors.has(name)) return `${name}=${value}`;
    return Number(value) === 1 ? name : `${name}^${value}`;
  }

  /** A factor at another level makes the product 0, whatever is missing after it. */
  private productOf(cells: Element[]): Expr {
    const isLevel = (cell: Element): boolean => {
      const factor = this.factors.get(cell.required('predictorName'));
      return factor !== undefined && !factor.child('Matrix');
    };
    const amounts = cells.filter((cell) => !isLevel(cell)).map((cell) => this.valueOf(cell));
    return cells.filter(isLevel).reduceRight(
      (rest: Expr, cell) => {
        const value = this.setting.scope.resolve(cell.required('predictorName'), cell);
        return when(isLevelOf(value, cell.required('value')), rest, 0);
      },
      amounts.reduce(multiply, constant(1)),
    );
  }

  private valueOf(cell: Element): Expr {
    const { scope } = this.setting;
    const name = cell.required('predictorName');
    const factor = this.factors.get(name);
    const matrix = factor?.child('Matrix');
    if (factor && matrix) return contrastOf(factor, matrix, cell, this.setting);

    if (!this.covariates.has(name)) cell.invalid(`The predictor ${quote(name)} is neither a factor nor a covariate.`);
    const [x, power] = [scope.number(name, cell), cell.number('value')];
    return power === 1 ? x : call('pow', x, power);
  }
}

function inverseLinkOf(model: Element): InverseLink {
  const root = (x: Expr, degree: number): Expr => call('pow', x, 1 / degree);
  const links: Record<string, InverseLink> = {
    ...CUMULATIVE_LINKS,
    identity: (x) => x,
    log: exp,
    logc: (x) => subtract(1, exp(x)),
    negbin: (x) => divide(1, multiply(model.number('distParameter'), subtract(exp(negate(x)), 1))),
    power: (x) => (model.number('linkParameter') ? root(x, model.number('linkParameter')) : exp(x)),
    oddspower(x) {
      const degree = model.number('linkParameter');
      return degree ? divide(1, add(1, root(add(1, multiply(degree, x)), -degree))) : sigmoid(x);
    },
  };
  return model.pick('linkFunction', links);
}

/** An offset or a number of trials, from a field or a constant. */
function amountOf(model: Element, stem: 'offset' | 'trials', { scope }: Setting): Expr | undefined {
  const [field, value] = [model.optional(`${stem}Variable`), model.optionalNumber(`${stem}Value`)];
  if (field !== undefined) return scope.number(field, model);
  return value === undefined ? undefined : constant(value);
}

function readClasses(model: Element, type: string, design: Design, setting: Setting): ClassPrediction {
  const { scope, target } = setting;
  const stated = model.optional('targetReferenceCategory');
  const reference = stated === undefined ? [] : [target.labelOf(stated)];
  const labels = [...new Set([...target.labels, ...design.classes, ...reference])];
  if (labels.length < 2) model.invalid('The model names fewer than two classes.');
  const last = reference[0] ?? labels.filter((label) => !design.classes.includes(label)).at(-1) ?? labels.at(-1)!;
  const offset = amountOf(model, 'offset', setting) ?? 0;
  const predictors = (some: string[]): Expr[] =>
    weightedSums(
      some.map((label) => design.rowFor(label)),
      setting,
    );

  if (type === 'ordinalMultinomial') {
    const link = model.pick('cumulativeLink', CUMULATIVE_LINKS);
    return ordinal(
      scope.work,
      labels,
      predictors(labels.slice(0, -1)).map((x) => link(add(x, offset))),
    );
  }
  if (type === 'multinomialLogistic') {
    const own = labels.filter((label) => label !== last || design.classes.includes(label));
    const sums = predictors(own);
    return {
      kind: 'class',
      labels,
      probabilities: { link: 'softmax', scores: labels.map((label) => sums[own.indexOf(label)] ?? constant(0)) },
    };
  }
  if (type !== 'generalizedLinear' || labels.length > 2)
    model.unsupported(`modelType=${quote(type)} for ${labels.length} classes`);
  const event = labels.find((label) => label !== last)!;
  const { probabilities, ...rest } = binary(
    scope.work,
    [event, last],
    inverseLinkOf(model)(add(predictors([event])[0]!, offset)),
  );
  const { scores } = probabilities as { scores: Expr[] };
  // A tie goes to the class that the DataDictionary lists first.
  return {
    ...rest,
    labels,
    probabilities: { link: 'share', scores: event === labels[0] ? scores : [...scores].reverse() },
  };
}

export function readGeneralRegression(model: Element, setting: Setting): Prediction {
  const types = ['regression', 'generalLinear', 'generalizedLinear', 'multinomialLogistic', 'ordinalMultinomial'];
  const type = model.choice('modelType', types);
  const design = new Design(model, setting);
  if (setting.task !== 'regression') return readClasses(model, type, design, setting);
  if (type.endsWith('Logistic') || type.endsWith('Multinomial') || design.classes.length > 1) {
    model.invalid('A model that predicts a number cannot have coefficients for several classes.');
  }
  const [linear] = weightedSums([design.rowFor()], setting) as [Expr];
  if (type !== 'generalizedLinear') return { kind: 'number', value: linear };
  const mean = inverseLinkOf(model)(add(linear, amountOf(model, 'offset', setting) ?? 0));
  return { kind: 'number', value: multiply(mean, amountOf(model, 'trials', setting) ?? 1) };
}
