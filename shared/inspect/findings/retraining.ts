// The lines that would train a Spark pipeline's XGBoost stage again, free of the faults that only training cures.
import type { AssembledColumn, BuiltModel, SparkTraining } from '../../sources/built-model';
import type { Finding } from './finding';

/** One input of the new assembler. */
interface Part {
  column: string;
  size: number;
  isCategory: boolean;
  /** The column of numbers to index first, where the analyst marked one as categorical. */
  indexes?: string;
  /** The raw column whose missing values an indexer's bucket hides. */
  hides?: string;
}

function partsOf(columns: AssembledColumn[], { fields }: BuiltModel): Part[] {
  const kinds = new Map(fields.map(({ field }) => [field.name, field.kind]));
  return columns.map(({ column, size, holds, hidesMissing, fields: sources }) => {
    const source = sources.length === 1 && size === 1 ? sources[0] : undefined;
    const kind = source === undefined ? undefined : kinds.get(source);
    if (holds === 'numbers' && kind === 'categorical' && column === source) {
      return { column: `${column}_index`, size, isCategory: true, indexes: column, hides: column };
    }
    const isCategory = holds === 'index' && size === 1 && kind !== 'ordinal' && kind !== 'continuous';
    return { column, size, isCategory, hides: hidesMissing ? source : undefined };
  });
}

/** A string literal that Scala and Python read alike. */
const literal = (text: string): string => JSON.stringify(text);
const literals = (texts: string[]): string => texts.map(literal).join(', ');
const identifier = (name: string): string => `\`${name.replaceAll('`', '``')}\``;
const restoredName = ({ column, hides }: Part): string => (hides === undefined ? column : `${column}_or_missing`);
const slotTypes = (parts: Part[]): string =>
  literal(parts.map(({ isCategory, size }) => (isCategory ? 'c' : 'q').repeat(size)).join(''));

const ESTIMATORS = { classifier: 'Classifier', regressor: 'Regressor', ranker: 'Ranker' };
const HOW_TO_USE = 'preparation: your stages before the assembler. training: your DataFrame. Add your own parameters.';

function python({ task, objective, labelColumn }: SparkTraining, parts: Part[]): string[] {
  const estimator = `SparkXGB${ESTIMATORS[task]}`;
  const restored = parts.flatMap((part) => {
    if (part.hides === undefined) return [];
    const value = `CASE WHEN ${identifier(part.hides)} IS NULL THEN CAST('NaN' AS DOUBLE) ELSE ${identifier(part.column)} END`;
    return `        ${literal(`, ${value} AS ${identifier(restoredName(part))}`)}`;
  });
  return [
    `# ${HOW_TO_USE}`,
    'from pyspark.ml import Pipeline',
    'from pyspark.ml.feature import SQLTransformer, StringIndexer, VectorAssembler',
    `from xgboost.spark import ${estimator}`,
    '',
    'stages = [',
    ...parts.flatMap(({ indexes, column }) =>
      indexes === undefined
        ? []
        : `    StringIndexer(inputCol=${literal(indexes)}, outputCol=${literal(column)}, handleInvalid="keep"),`,
    ),
    ...(restored.length
      ? ['    SQLTransformer(statement=(', '        "SELECT *"', ...restored, '        " FROM __THIS__"', '    )),']
      : []),
    '    VectorAssembler(',
    `        inputCols=[${literals(parts.map(restoredName))}],`,
    '        outputCol="features",',
    '        handleInvalid="keep",',
    '    ),',
    '    # xgboost.spark makes every vector dense.',
    `    ${estimator}(`,
    '        features_col="features",',
    `        label_col=${literal(labelColumn)},`,
    ...(task === 'classifier' ? [] : [`        objective=${literal(objective)},`]),
    `        feature_types=list(${slotTypes(parts)}),`,
    '        missing=float("nan"),',
    '        tree_method="hist",',
    '    ),',
    ']',
    'model = Pipeline(stages=preparation + stages).fit(training)',
  ];
}

function scala({ task, objective, labelColumn }: SparkTraining, parts: Part[], classes: number): string[] {
  const estimator = `XGBoost${ESTIMATORS[task]}`;
  const hiding = parts.filter(({ hides }) => hides !== undefined);
  // With two classes, multi:softprob would swap the probabilities.
  const goal = classes === 2 && objective.startsWith('multi:') ? 'binary:logistic' : objective;
  const count = classes > 2 ? `, "num_class" -> ${classes}` : '';
  return [
    `// ${HOW_TO_USE}`,
    `import ml.dmlc.xgboost4j.scala.spark.${estimator}`,
    'import org.apache.spark.ml.{Pipeline, PipelineStage}',
    'import org.apache.spark.ml.feature.{StringIndexer, VectorAssembler}',
    'import org.jpmml.sparkml.feature.{InvalidCategoryTransformer, VectorDensifier}',
    '',
    'val stages = Array[PipelineStage](',
    ...parts.flatMap(({ indexes, column }) =>
      indexes === undefined
        ? []
        : `  new StringIndexer().setInputCol(${literal(indexes)}).setOutputCol(${literal(column)}).setHandleInvalid("keep"),`,
    ),
    ...(hiding.length
      ? [
          '  new InvalidCategoryTransformer()',
          `    .setInputCols(Array(${literals(hiding.map(({ column }) => column))}))`,
          `    .setOutputCols(Array(${literals(hiding.map(restoredName))})),`,
        ]
      : []),
    '  new VectorAssembler()',
    `    .setInputCols(Array(${literals(parts.map(restoredName))}))`,
    '    .setOutputCol("assembled")',
    '    .setHandleInvalid("keep"),',
    '  new VectorDensifier().setInputCol("assembled").setOutputCol("features"),',
    `  new ${estimator}(Map("objective" -> ${literal(goal)}${count}, "tree_method" -> "hist", "num_round" -> 100))`,
    '    .setFeaturesCol("features")',
    `    .setLabelCol(${literal(labelColumn)})`,
    `    .setFeatureTypes(${slotTypes(parts)}.split(""))`,
    '    .setMissing(Float.NaN)',
    ')',
    'val model = new Pipeline().setStages(preparation ++ stages).fit(training)',
  ];
}

/** Undefined unless the model is a Spark XGBoost stage that an assembler feeds. */
export function retrainingLines(built: BuiltModel): Finding['retraining'] {
  const { training, plan } = built;
  if (!training?.columns) return undefined;
  const parts = partsOf(training.columns, built);
  const classes = plan.result.kind === 'classes' ? plan.result.labels.length : 0;
  return { scala: scala(training, parts, classes).join('\n'), python: python(training, parts).join('\n') };
}
