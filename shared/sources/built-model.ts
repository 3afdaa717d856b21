import type { Expr } from '../plan/expression';
import type { InputField, Plan, Step } from '../plan/plan';
import type { ModelOptions } from '../project/model-options';

/** A field as the source knows it. What is left out is PMML's default: reject invalid values, pass the rest. */
export interface TrainedField
  extends
    Pick<InputField, 'kind' | 'type'>,
    Partial<Pick<InputField, 'levels' | 'range' | 'sentinels' | 'invalid' | 'outliers' | 'missing'>> {
  /** The slots that this field fills, with the level that each one indicates, if it does. */
  slots?: { index: number; level?: string }[];
  /** Set where `levels` give the codes by their position, so that the analyst can supply or reorder them. */
  levelsAreCodes?: boolean;
  /** Texts that the source tells apart though they are not the field's levels. Like those, they are no markers. */
  knownTexts?: string[];
  /** What the source does, as clauses for the wizard: "follows each tree's default branch". */
  explains?: { missing?: string; invalid?: string };
}

export interface ModelField {
  /** With the analyst's choices. */
  field: InputField;
  trained: TrainedField;
  /** Whether the Plan reads it, and so whether it needs a column. */
  used: boolean;
}

/** How a model that takes a bare vector meets a dataset. */
export interface SlotLayout {
  count: number;
  /** The slot of the first name, and of the first column when columns bind by position. */
  firstSlot: number;
  /** Whether the slots have real names, from the model or the project. */
  named: boolean;
  /** The index that a LibSVM file gives slot 0, unless the project says otherwise. */
  libsvmFirstIndex: number;
  /** What the source makes of an entry that a sparse row leaves out, unless the project says otherwise. */
  absent: 'zero' | 'missing';
  /** The vector column that the model was trained on. */
  column?: string;
}

/** Something about the source that the analyst should know. The check-up turns these into findings. */
export interface Observation {
  code: string;
  /** Whole sentences. */
  message: string;
  /** The fields concerned. With `when`, a field counts only if that is true in some row of the dataset. */
  fields: { name: string; when?: Expr }[];
  /** Set where predictions are probably not what the analyst expects, so that it is said on load. */
  warn?: boolean;
  /** Choices that put it right. */
  remedy?: { label: string; model: Partial<ModelOptions> };
}

/** One input column of a Spark VectorAssembler. */
export interface AssembledColumn {
  column: string;
  /** The input fields that it is computed from. */
  fields: string[];
  /** The number of slots that it fills. */
  size: number;
  holds: 'numbers' | 'index' | 'indicators';
  /** Whether an indexer with `keep` has turned its missing values into a category. */
  hidesMissing: boolean;
}

/** How an XGBoost stage of a Spark pipeline was fed, for writing the lines that would retrain it. */
export interface SparkTraining {
  api: 'XGBoost4J-Spark' | 'xgboost.spark';
  /** XGBoost's major version. */
  major: number;
  task: 'classifier' | 'regressor' | 'ranker';
  objective: string;
  labelColumn: string;
  /** Left out where the vector does not come straight from an assembler. */
  columns?: AssembledColumn[];
}

export interface Naming {
  name?: string;
  description?: string;
  /** By the usual names, for the outputs that have another. */
  outputs: Map<string, string>;
}

/** What a source says beside the Plan. */
export interface SourceFacts {
  slots?: SlotLayout;
  /** The column that held the true answer in training. */
  target?: string;
  training?: SparkTraining;
  observations: Observation[];
  /** Lines for the PMML's header, such as what the analyst said that a home-made stage does. */
  annotations: string[];
  /** The keys of the project's `stages` that described a stage. */
  describedStages?: string[];
  /** What a PMML file calls itself and its outputs. A saved copy keeps these unless the project says otherwise. */
  naming?: Naming;
  /** Importances as the source system itself defines them, by measure and then by field, where it has its own. */
  importance?: Record<string, Map<string, number>>;
}

export interface BuiltModel extends SourceFacts {
  plan: Plan;
  /** Every field that the source declared, in its order. */
  fields: ModelField[];
  /** The steps before pruning, which the observations may read. */
  allSteps: Step[];
}
