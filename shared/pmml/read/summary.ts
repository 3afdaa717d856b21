import type { SourceSummary } from '../../sources/source';
import { counted } from '../../words';
import type { Element } from './xml/element';
import { innerModels } from './xml/inner-models';
import type { ParsedDocument } from './xml/parse';

const KINDS: Record<string, string> = {
  TreeModel: 'tree',
  MiningModel: 'ensemble',
  RegressionModel: 'regression model',
  GeneralRegressionModel: 'general regression model',
  NeuralNetwork: 'neural network',
  NaiveBayesModel: 'naive Bayes model',
  ClusteringModel: 'clustering model',
};

export function applicationOf(root: Element): string | undefined {
  return root.all('Header')[0]?.all('Application')[0]?.optional('name');
}

const methodOf = (model: Element): string | undefined => model.all('Segmentation')[0]?.optional('multipleModelMethod');

/** A single leaf at either end of a sum is the base, and no tree that was grown. */
function countTrees(model: Element): number {
  if (model.name === 'TreeModel') return 1;
  const inner = innerModels(model);
  const hasBase = methodOf(model) === 'sum' && [inner[0], inner.at(-1)].some((end) => end?.nodes?.score.length === 1);
  return inner.reduce((count, part) => count + countTrees(part), 0) - Number(hasBase);
}

function describeModel(model: Element): string {
  const trees = model.name === 'MiningModel' ? countTrees(model) : 0;
  return trees ? `ensemble of ${counted(trees, 'tree')}` : KINDS[model.name]!;
}

export function summarise({ root, model }: ParsedDocument): SourceSummary {
  const application = applicationOf(root);
  const isChain = methodOf(model) === 'modelChain';
  const parts = innerModels(model).map((inner) => ({ name: inner.name, detail: describeModel(inner) }));
  return {
    format: 'pmml',
    description: `PMML ${root.required('version')}${application ? ` from ${application}` : ''}, ${describeModel(model)}`,
    options: [],
    ...(isChain && { parts }),
  };
}
