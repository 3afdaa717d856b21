// What the reader understands. Anything else is refused where it stands, so that nothing is ignored by accident.
import { quote } from '../../../problem';
import type { Attributes } from './element';
import { unsupportedAt } from './faults';

const words = (text: string): Set<string> => new Set(text.split(' ').filter(Boolean));

const EXPRESSION = 'Constant FieldRef NormContinuous NormDiscrete Discretize MapValues TextIndex Apply Aggregate Lag';
const PREDICATE = 'SimplePredicate SimpleSetPredicate CompoundPredicate True False';
const MODEL =
  'TreeModel MiningModel RegressionModel GeneralRegressionModel NeuralNetwork NaiveBayesModel ClusteringModel';
const MODEL_ATTRIBUTES = 'modelName functionName algorithmName isScorable mathContext';
const MODEL_PARTS = 'MiningSchema Output Targets LocalTransformations';
const TEXT_OPTIONS = 'isCaseSensitive maxLevenshteinDistance wordSeparatorCharacterRE tokenize';

export const EXPRESSIONS = words(EXPRESSION);
export const PREDICATES = words(PREDICATE);
export const MODELS = words(MODEL);

/** Elements that describe a model and never change its predictions. */
export const DESCRIPTIVE = words(
  'Annotation Timestamp MiningBuildTask Taxonomy ModelStats ModelExplanation ModelVerification Partition PCovMatrix ' +
    'KohonenMap Covariances Decisions',
);

/** Kept without their content. The expressions among them are refused only if a prediction needs them. */
export const OPAQUE = words('Extension Application Aggregate Lag');

const GRAMMAR: Record<string, [attributes: string, children?: string]> = {
  PMML: ['version', `Header DataDictionary TransformationDictionary ${MODEL}`],
  Header: ['copyright description modelVersion', 'Application'],
  DataDictionary: ['numberOfFields', 'DataField'],
  DataField: ['name displayName optype dataType taxonomy isCyclic', 'Interval Value'],
  Interval: ['closure leftMargin rightMargin'],
  Value: ['value displayValue property'],
  Array: ['n type'],
  MiningSchema: ['', 'MiningField'],
  MiningField: [
    'name usageType optype importance outliers lowValue highValue missingValueReplacement missingValueTreatment ' +
      'invalidValueTreatment invalidValueReplacement',
  ],
  Output: ['', 'OutputField'],
  OutputField: [
    'name displayName optype dataType targetField feature value ruleFeature algorithm rank rankBasis rankOrder ' +
      'isMultiValued segmentId isFinalResult',
    `Value ${EXPRESSION}`,
  ],
  Targets: ['', 'Target'],
  Target: ['field optype castInteger min max rescaleConstant rescaleFactor', 'TargetValue'],
  TargetValue: ['value displayValue priorProbability defaultValue'],

  TransformationDictionary: ['', 'DefineFunction DerivedField'],
  LocalTransformations: ['', 'DerivedField'],
  DefineFunction: ['name optype dataType', `ParameterField ${EXPRESSION}`],
  ParameterField: ['name displayName optype dataType'],
  DerivedField: ['name displayName optype dataType', `Value Interval ${EXPRESSION}`],
  Constant: ['dataType missing'],
  FieldRef: ['field mapMissingTo'],
  NormContinuous: ['field mapMissingTo outliers', 'LinearNorm'],
  LinearNorm: ['orig norm'],
  NormDiscrete: ['field value mapMissingTo method'],
  Discretize: ['field mapMissingTo defaultValue dataType', 'DiscretizeBin'],
  DiscretizeBin: ['binValue', 'Interval'],
  MapValues: ['outputColumn mapMissingTo defaultValue dataType', 'FieldColumnPair InlineTable'],
  FieldColumnPair: ['field column'],
  InlineTable: ['', 'row'],
  TextIndex: [`textField localTermWeights countHits ${TEXT_OPTIONS}`, `TextIndexNormalization ${EXPRESSION}`],
  TextIndexNormalization: [`inField outField regexField recursive ${TEXT_OPTIONS}`, 'InlineTable'],
  Apply: ['function mapMissingTo defaultValue invalidValueTreatment', EXPRESSION],

  SimplePredicate: ['field operator value'],
  SimpleSetPredicate: ['field booleanOperator', 'Array'],
  CompoundPredicate: ['booleanOperator', PREDICATE],

  TreeModel: [
    `${MODEL_ATTRIBUTES} missingValueStrategy missingValuePenalty noTrueChildStrategy splitCharacteristic`,
    `${MODEL_PARTS} Node`,
  ],
  Node: ['id score recordCount defaultChild', `Node ScoreDistribution ${PREDICATE}`],
  ScoreDistribution: ['value recordCount confidence probability'],

  MiningModel: [MODEL_ATTRIBUTES, `${MODEL_PARTS} Segmentation`],
  Segmentation: ['multipleModelMethod missingPredictionTreatment missingThreshold', 'Segment'],
  Segment: ['id weight', `${PREDICATE} ${MODEL}`],

  RegressionModel: [
    `${MODEL_ATTRIBUTES} modelType targetFieldName normalizationMethod`,
    `${MODEL_PARTS} RegressionTable`,
  ],
  RegressionTable: ['intercept targetCategory', 'NumericPredictor CategoricalPredictor PredictorTerm'],
  NumericPredictor: ['name exponent coefficient'],
  CategoricalPredictor: ['name value coefficient'],
  PredictorTerm: ['name coefficient', 'FieldRef'],

  GeneralRegressionModel: [
    `${MODEL_ATTRIBUTES} targetVariableName modelType targetReferenceCategory cumulativeLink linkFunction ` +
      'linkParameter trialsVariable trialsValue distribution distParameter offsetVariable offsetValue modelDF ' +
      'endTimeVariable startTimeVariable subjectIDVariable statusVariable baselineStrataVariable',
    `${MODEL_PARTS} ParameterList FactorList CovariateList PPMatrix ParamMatrix`,
  ],
  ParameterList: ['', 'Parameter'],
  Parameter: ['name label referencePoint'],
  FactorList: ['', 'Predictor'],
  CovariateList: ['', 'Predictor'],
  Predictor: ['name contrastMatrixType', 'Categories Matrix'],
  Categories: ['', 'Category'],
  Category: ['value'],
  Matrix: ['kind nbRows nbCols', 'Array'],
  PPMatrix: ['', 'PPCell'],
  PPCell: ['value predictorName parameterName targetCategory'],
  ParamMatrix: ['', 'PCell'],
  PCell: ['targetCategory parameterName beta df'],

  NeuralNetwork: [
    `${MODEL_ATTRIBUTES} activationFunction normalizationMethod threshold width altitude numberOfLayers`,
    `${MODEL_PARTS} NeuralInputs NeuralLayer NeuralOutputs`,
  ],
  NeuralInputs: ['numberOfInputs', 'NeuralInput'],
  NeuralInput: ['id', 'DerivedField'],
  NeuralLayer: ['numberOfNeurons activationFunction threshold width altitude normalizationMethod', 'Neuron'],
  Neuron: ['id bias width altitude', 'Con'],
  Con: ['from weight'],
  NeuralOutputs: ['numberOfOutputs', 'NeuralOutput'],
  NeuralOutput: ['outputNeuron', 'DerivedField'],

  NaiveBayesModel: [`${MODEL_ATTRIBUTES} threshold`, `${MODEL_PARTS} BayesInputs BayesOutput`],
  BayesInputs: ['', 'BayesInput'],
  BayesInput: ['fieldName', 'TargetValueStats DerivedField PairCounts'],
  BayesOutput: ['fieldName', 'TargetValueCounts'],
  TargetValueStats: ['', 'TargetValueStat'],
  TargetValueStat: ['value', 'GaussianDistribution'],
  GaussianDistribution: ['mean variance'],
  PairCounts: ['value', 'TargetValueCounts'],
  TargetValueCounts: ['', 'TargetValueCount'],
  TargetValueCount: ['value count'],

  ClusteringModel: [
    `${MODEL_ATTRIBUTES} modelClass numberOfClusters`,
    `${MODEL_PARTS} ComparisonMeasure ClusteringField MissingValueWeights Cluster`,
  ],
  ComparisonMeasure: [
    'kind compareFunction minimum maximum',
    'euclidean squaredEuclidean chebychev cityBlock minkowski',
  ],
  minkowski: ['p-parameter'],
  ClusteringField: ['field isCenterField fieldWeight similarityScale compareFunction'],
  MissingValueWeights: ['', 'Array'],
  Cluster: ['id name size', 'Array'],
};

export interface Rule {
  attributes: ReadonlySet<string>;
  children: ReadonlySet<string>;
}

const EMPTY: Rule = { attributes: new Set(), children: new Set() };
const RULES = new Map<string, Rule>(
  Object.entries(GRAMMAR).map(([name, [attributes, children = '']]) => [
    name,
    { attributes: words(attributes), children: words(children) },
  ]),
);

export function ruleOf(name: string): Rule {
  return RULES.get(name) ?? EMPTY;
}

/** Refuses unknown attributes, and gives those written with "x-" their plain names. */
export function checkAttributes(name: string, rule: Rule, attributes: Attributes, line: number): void {
  for (const attribute in attributes) {
    if (rule.attributes.has(attribute) || attribute === 'xmlns' || attribute.includes(':')) continue;
    const plain = attribute.replace(/^x-/, '');
    if (rule.attributes.has(plain)) attributes[plain] = attributes[attribute];
    else if (name !== 'PMML' && name !== 'Header') unsupportedAt(line, `the attribute ${quote(attribute)} of ${name}`);
  }
}

export function refuseElement(name: string, parent: string, line: number): never {
  if (parent !== 'PMML' && parent !== 'Segment') return unsupportedAt(line, `the element ${name} in ${parent}`);
  return unsupportedAt(
    line,
    `the element ${name}`,
    'Open a tree, mining, regression, general regression, neural network, naive Bayes or clustering model.',
  );
}
