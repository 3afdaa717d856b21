import type { SourceSummary } from '../../sources/source';
import { counted } from '../../words';
import type { Element } from './xml/element';
import type { ParsedDocument } from './xml/parse';
import { MODELS } from './xml/vocabulary';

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

function innerModels(model: Element): Element[] {
  const segments = model.all('Segmentation').flatMap((segmentation) => segmentation.all('Segment'));
  return segments.flatMap(({ children }) => children.filter(({ name }) => MODELS.has(name)));
}

function countTrees(model: Element): number {
  return innerModels(model).reduce((count, inner) => count + countTrees(inner), Number(model.name === 'TreeModel'));
}

function describeModel(model: Element): string {
  const trees = model.name === 'MiningModel' ? countTrees(model) : 0;
  return trees ? `ensemble of ${counted(trees, 'tree')}` : KINDS[model.name]!;
}

export function summarise({ root, model }: ParsedDocument): SourceSummary {
  const application = applicationOf(root);
  const isChain = model.all('Segmentation')[0]?.optional('multipleModelMethod') === 'modelChain';
  const parts = innerModels(model).map((inner) => ({ name: inner.name, detail: describeModel(inner) }));
  return {
    format: 'pmml',
    description: `PMML ${root.required('version')}${application ? ` from ${application}` : ''}, ${describeModel(model)}`,
    options: [],
    ...(isChain && { parts }),
  };
}
