// The files that people give in place of a model. The first that matches names it.
/* eslint-disable no-control-regex -- signatures are bytes */

export interface WrongFile {
  /** Tested on the first bytes, each read as one character. A function gets the last ones too. */
  sign: RegExp | ((head: string, tail: string) => boolean);
  cause: string;
  /** By default, the list of what is read. */
  remedy?: string;
  /** What a dropped file of this kind is taken for, wherever it lands. */
  meantAs?: 'model' | 'names';
}

const SAVE_IN_PYTHON = 'model.save_model("model.json")';
const SAVE_IN_R = 'xgb.save(model, "model.json")';
const COPY_AGAIN = 'Copy or download the model again.';
const LOAD_AS_DATASET = 'Load it as the dataset, and choose the saved model here.';
const EXPORT_TABLE =
  "If it is a Hivemall model table, export it with INSERT OVERWRITE DIRECTORY 'out' STORED AS PARQUET";
const UNPICKLE = `If it holds an XGBoost model, load it in Python and run ${SAVE_IN_PYTHON}.`;
const PART_OF_SPARK = {
  cause: 'This is only a part of a saved Spark model.',
  remedy: 'Choose the whole folder that Spark saved, with "metadata" in it, or a zip of that.',
  meantAs: 'model',
} as const;

/** Two or more lines with the same number of some delimiter, give or take those in quotes. */
function isDelimited(head: string): boolean {
  const text = head.replaceAll('\0', '').replace(/"[^"]*"/g, '');
  const lines = text
    .split(/[\r\n]+/)
    .slice(0, -1)
    .slice(0, 20);
  if (lines.length < 2 || /[\x03-\x08\x0e-\x1f]/.test(text)) return false;
  return [',', '\t', ';', '|', '\x01'].some((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length);
    return counts.at(-1)! > 1 && counts.filter((count) => count === counts.at(-1)).length > lines.length / 2;
  });
}

/** The columns of a stage's fitted state, in the schema that Spark writes into a Parquet footer. */
const FITTED_STATE = new RegExp(
  [
    '(?:coefficientMatrix|labelsArray|impurityStats|treeID|clusterCenter|categorySizes|categoryMaps|selectedFeatures)"',
    '(?:originalMin|maxAbs|explainedVariance|columnsToPrune|prefixesToRewrite)"',
    '(?:coefficients|theta|weights|std|median|idf)","type":\\{"type":"udt"',
    '(?:boundaries|vocabulary)","type":\\{"type":"array"',
  ]
    .map((column) => `"name":"${column}`)
    .join('|'),
);

export const WRONG_FILES: readonly WrongFile[] = [
  { sign: /^\s*$/, cause: 'The file is empty.', remedy: COPY_AGAIN },
  { sign: /^\0+$/, cause: 'The file holds only zero bytes, as after a copy that failed.', remedy: COPY_AGAIN },
  {
    sign: /^version https:\/\/git-lfs\./,
    cause: 'This is a Git LFS pointer, which only stands in for the model.',
    remedy: 'Run "git lfs pull" in the repository to get the real file.',
  },
  {
    sign: /^(?:\x80[\x02-\x05]|c(?:copy_?reg|xgboost[\w.]*|sklearn[\w.]*)\r?\n|\(dp\d)/,
    cause: 'This is a Python pickle, which Modelport never opens, because a pickle can run any code.',
    remedy: UNPICKLE,
    meantAs: 'model',
  },
  {
    sign: /^(?:RD[XABb][23]\n|[XB]\n\0\0\0[\x02\x03]|A\n[23]\n\d+\n)/,
    cause: 'This is an RDS or RData file, which only R can read.',
    remedy: `If it holds an XGBoost model, load it in R and run ${SAVE_IN_R}.`,
    meantAs: 'model',
  },
  {
    sign: /^\s*(?:booster\[\d+\]:|0:\[|0:leaf=|bias:\s)|^\s*\[?\s*\{\s*"(?:nodeid|bias)"|^\s*\[\s*"\s*(?:0:|\{ \\"nodeid)/,
    cause: 'This is an XGBoost dump. It prints the trees or weights, but lacks the objective and the base score.',
    remedy: `Save the model itself: ${SAVE_IN_PYTHON} in Python, or ${SAVE_IN_R} in R.`,
    meantAs: 'model',
  },
  {
    sign: /^\x01\xAB\xFF\xFF/,
    cause: 'This is an XGBoost DMatrix, which holds data and no model.',
    remedy: `Save the model with ${SAVE_IN_PYTHON}.`,
  },
  {
    sign: /^tree\r?\n(?:version=v|num_class=)|^\s*\{\s*"name":\s*"tree",\s*"version"/,
    cause: 'This is a LightGBM model. Modelport converts Spark ML, XGBoost and Hivemall models.',
    remedy: 'Use a converter for LightGBM, such as JPMML-LightGBM, and open its PMML here to check it.',
    meantAs: 'model',
  },
  {
    sign: /^CBM1|^\s*\{[^]{0,200}"(?:features_info|model_info|oblivious_trees)"/,
    cause: 'This is a CatBoost model.',
    meantAs: 'model',
  },
  {
    sign: /^\x08[\x03-\x10]\x12[^]{1,40}(?:onnx|pytorch)/i,
    cause: 'This is an ONNX model.',
    remedy: 'Choose the model that it was converted from.',
    meantAs: 'model',
  },
  {
    sign: /^bs64/,
    cause: 'This is an XGBoost model in the Base64 form of version 0.4.',
    remedy: 'Decode it: tail -c +6 model.txt | base64 -d > model.bin',
    meantAs: 'model',
  },
  {
    sign: /^\xAC\xED\0\x05/,
    cause: 'This is a serialised Java object, which Modelport never opens.',
    remedy: 'Load it on the JVM and run booster.saveModel("model.json"), or model.write.save("pipeline") in Spark.',
    meantAs: 'model',
  },
  {
    sign: /^\s*(?:0[\t ].+[\t ](?:i|q|int|float|c)\s*\n\s*1[\t ].+[\t ](?:i|q|int|float|c)\s*(?:\n|$))/,
    cause: "This is an XGBoost feature map, which names a model's features.",
    remedy: 'Choose the booster here, and give this file as its names.',
    meantAs: 'names',
  },
  {
    sign: /^\s*\{\s*"format":\s*\d+,\s*"model"/,
    cause: 'This is a Modelport project, not a model.',
    remedy: 'Open it as a project.',
  },
  {
    // A stage's metadata, or a booster behind its number of classes.
    sign: /^\s*\{\s*"class":\s*"|^\0\0[^]{150,200}(?:gbtree|gblinear|dart)/,
    ...PART_OF_SPARK,
  },
  { sign: (head, tail) => head.startsWith('PAR1') && FITTED_STATE.test(tail), ...PART_OF_SPARK },
  {
    sign: /^(?:\x78[\x01\x5e\x9c\xda]|BZh[1-9]|\xFD7zXZ|\x28\xB5\x2F\xFD|\x04\x22\x4D\x18|7z\xBC\xAF|Rar!|ZF0x|\x5D\0\0)/,
    cause: 'This is compressed in a way that Modelport does not unpack. It may be a joblib pickle or an RDS file.',
    remedy: `Unpack it, or load it where it was made and run ${SAVE_IN_PYTHON} or ${SAVE_IN_R}.`,
  },
  { sign: /^ORC[^\w,;\t ]/, cause: 'This is an ORC file, which Modelport does not read.', remedy: `${EXPORT_TABLE}.` },
  {
    sign: /^(?:SEQ[\x04-\x06]|RCF\x01|Obj\x01)/,
    cause: 'This is a Hadoop sequence, RC or Avro file.',
    remedy: `${EXPORT_TABLE}.`,
  },
  {
    sign: /^PAR1/,
    cause:
      'This Parquet file is a dataset, or is cut off: it has no columns model_id and model, or feature and weight.',
    remedy: LOAD_AS_DATASET,
  },
  {
    sign: /^\s*<(?:!doctype html|html)/i,
    cause: 'This is a web page, as saved by a download that needed a sign-in or led to a preview.',
    remedy: 'Download the raw file again.',
  },
  { sign: /^(?:\x89PNG|\xFF\xD8\xFF|GIF8|%PDF-)/, cause: 'This is a picture or a PDF, not a model.' },
  { sign: /^(?:\x7FELF|MZ\x90|\xCF\xFA\xED\xFE)/, cause: 'This is a program, not a model.' },
  { sign: /^\x89HDF/, cause: 'This is an HDF5 file, such as Keras saves.' },
  { sign: /^\xD0\xCF\x11\xE0/, cause: 'This is a workbook or a document, not a model.' },
  {
    sign: /^(?:#.*\n)*[-+\d.eE,]+(?: qid:\d+)?(?: +\d+:[-+\d.eE]+)+/,
    cause: 'This is a LibSVM dataset, not a model.',
    remedy: LOAD_AS_DATASET,
  },
  {
    sign: /^\s*[[{]\s*["{[]/,
    cause: 'This is JSON, but not an XGBoost model, which has a "learner" entry.',
    remedy: `Save the model with ${SAVE_IN_PYTHON}.`,
  },
  {
    sign: isDelimited,
    cause: 'This looks like a dataset in CSV or other delimited text, not a model.',
    remedy: LOAD_AS_DATASET,
  },
];
