// Every stage that Modelport can score, by class. docs/spark.md lists the same ones.
import { pipelineModel, rFormulaModel, tunedModel } from './containers';
import { binarizer } from './features/binarizer';
import { bucketizer } from './features/bucketizer';
import { categoricalDomainModel, continuousDomainModel } from './features/domain';
import { imputerModel } from './features/imputer';
import { indexToString } from './features/index-to-string';
import { interaction } from './features/interaction';
import { invalidCategoryTransformer } from './features/invalid-category';
import { normalizer } from './features/normalizer';
import { oneHotEncoder, oneHotEncoderModel } from './features/one-hot-encoder';
import { pcaModel } from './features/pca';
import { polynomialExpansion } from './features/polynomial-expansion';
import * as scalers from './features/scalers';
import { selectorModel, vectorSlicer } from './features/selectors';
import { stringIndexerModel } from './features/string-indexer';
import { vectorAssembler } from './features/vector-assembler';
import * as forms from './features/vector-form';
import { vectorIndexerModel } from './features/vector-indexer';
import { generalizedLinearRegressionModel } from './predictors/generalized-linear';
import { isotonicRegressionModel } from './predictors/isotonic';
import { kMeansModel } from './predictors/k-means';
import { linearRegressionModel, linearSvcModel, logisticRegressionModel } from './predictors/linear-models';
import { naiveBayesModel } from './predictors/naive-bayes';
import { oneVsRestModel } from './predictors/one-vs-rest';
import { perceptronModel } from './predictors/perceptron';
import * as trees from './predictors/tree-models';
import { sqlTransformer } from './sql/sql-transformer';
import type { StageReader } from './stage';
import { countVectorizer, inverseDocumentFrequency } from './text/counts';
import { nGram } from './text/n-gram';
import { stopWordsRemover } from './text/stop-words';
import { regexTokenizer, tokenizer } from './text/tokenizers';
import { pysparkModel, xgboost4jModel } from './xgboost/xgboost-models';

const TUNED = { CrossValidatorModel: tunedModel, TrainValidationSplitModel: tunedModel };

const PYSPARK_XGBOOST = {
  SparkXGBClassifierModel: pysparkModel('classifier'),
  SparkXGBRankerModel: pysparkModel('ranker'),
  SparkXGBRegressorModel: pysparkModel('regressor'),
};

const PACKAGES: Record<string, Record<string, StageReader>> = {
  'org.apache.spark.ml': { PipelineModel: pipelineModel },
  'org.apache.spark.ml.tuning': TUNED,
  'org.apache.spark.ml.feature': {
    Binarizer: binarizer,
    Bucketizer: bucketizer,
    ChiSqSelectorModel: selectorModel,
    ColumnPruner: forms.columnPruner,
    CountVectorizerModel: countVectorizer,
    ElementwiseProduct: scalers.elementwiseProduct,
    IDFModel: inverseDocumentFrequency,
    ImputerModel: imputerModel,
    IndexToString: indexToString,
    Interaction: interaction,
    MaxAbsScalerModel: scalers.maxAbsScalerModel,
    MinMaxScalerModel: scalers.minMaxScalerModel,
    NGram: nGram,
    Normalizer: normalizer,
    OneHotEncoder: oneHotEncoder,
    OneHotEncoderModel: oneHotEncoderModel,
    PCAModel: pcaModel,
    PolynomialExpansion: polynomialExpansion,
    RegexTokenizer: regexTokenizer,
    RFormulaModel: rFormulaModel,
    RobustScalerModel: scalers.robustScalerModel,
    SQLTransformer: sqlTransformer,
    StandardScalerModel: scalers.standardScalerModel,
    StopWordsRemover: stopWordsRemover,
    StringIndexerModel: stringIndexerModel,
    Tokenizer: tokenizer,
    UnivariateFeatureSelectorModel: selectorModel,
    VarianceThresholdSelectorModel: selectorModel,
    VectorAssembler: vectorAssembler,
    VectorAttributeRewriter: forms.vectorAttributeRewriter,
    VectorIndexerModel: vectorIndexerModel,
    VectorSizeHint: forms.vectorSizeHint,
    VectorSlicer: vectorSlicer,
  },
  'org.apache.spark.ml.classification': {
    DecisionTreeClassificationModel: trees.decisionTreeClassificationModel,
    GBTClassificationModel: trees.gbtClassificationModel,
    LinearSVCModel: linearSvcModel,
    LogisticRegressionModel: logisticRegressionModel,
    MultilayerPerceptronClassificationModel: perceptronModel,
    NaiveBayesModel: naiveBayesModel,
    OneVsRestModel: oneVsRestModel,
    RandomForestClassificationModel: trees.randomForestClassificationModel,
  },
  'org.apache.spark.ml.regression': {
    DecisionTreeRegressionModel: trees.decisionTreeRegressionModel,
    GBTRegressionModel: trees.gbtRegressionModel,
    GeneralizedLinearRegressionModel: generalizedLinearRegressionModel,
    IsotonicRegressionModel: isotonicRegressionModel,
    LinearRegressionModel: linearRegressionModel,
    RandomForestRegressionModel: trees.randomForestRegressionModel,
  },
  'org.apache.spark.ml.clustering': { KMeansModel: kMeansModel },
  'pyspark.ml.pipeline': { PipelineModel: pipelineModel },
  'pyspark.ml.tuning': TUNED,
  'pyspark.ml.classification': { OneVsRestModel: oneVsRestModel },
  'ml.dmlc.xgboost4j.scala.spark': {
    XGBoostClassificationModel: xgboost4jModel('classifier'),
    XGBoostRankerModel: xgboost4jModel('ranker'),
    XGBoostRegressionModel: xgboost4jModel('regressor'),
  },
  'xgboost.spark.core': PYSPARK_XGBOOST,
  'xgboost.spark.estimator': PYSPARK_XGBOOST,
  'org.jpmml.sparkml.feature': {
    CategoricalDomainModel: categoricalDomainModel,
    ContinuousDomainModel: continuousDomainModel,
    InvalidCategoryTransformer: invalidCategoryTransformer,
    SparseToDenseTransformer: forms.vectorDensifier,
    VectorDensifier: forms.vectorDensifier,
    VectorDisassembler: forms.vectorDisassembler,
  },
  'org.jpmml.sparkml.xgboost': { SparseToDenseTransformer: forms.vectorDensifier },
};

export const STAGE_READERS: ReadonlyMap<string, StageReader> = new Map(
  Object.entries(PACKAGES).flatMap(([prefix, readers]) =>
    Object.entries(readers).map(([name, reader]) => [`${prefix}.${name}`, reader] as const),
  ),
);
