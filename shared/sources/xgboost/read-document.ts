// The model document that XGBoost writes from 1.0, as JSON or as UBJSON.
import { InputError, quote } from '../../problem';
import { baseMargins } from './base-score';
import type { Booster, Version } from './booster';
import { damaged } from './damage';
import { Section } from './document';
import { assembleCoefficients, assembleTrees, checkedSlotCount, outputCount, settingsIn } from './ensemble';
import type { Attributes, StoredEnsemble } from './ensemble';
import { readStoredLevels } from './stored-levels';
import type { StoredTree } from './stored-tree';

/** Codes from here on are invalid, because a float32 cannot tell them apart. */
const CATEGORY_LIMIT = 2 ** 24;

function readSets(tree: Section, size: number): StoredTree['sets'] {
  const sets: StoredTree['sets'] = new Map();
  if (!tree.has('split_type')) return sets;
  const types = tree.numbers('split_type', size);
  const nodes = tree.has('categories_nodes') ? Array.from(tree.numbers('categories_nodes')) : [];
  if (nodes.length > 0) {
    const starts = tree.numbers('categories_segments', nodes.length);
    const sizes = tree.numbers('categories_sizes', nodes.length);
    const codes = Array.from(tree.numbers('categories'));
    let taken = 0;
    nodes.forEach((node, index) => {
      const set = starts[index] === taken ? codes.slice(taken, (taken += sizes[index]!)) : [];
      const valid = set.every((code) => Number.isInteger(code) && code >= 0 && code < CATEGORY_LIMIT);
      if (set.length !== sizes[index] || !valid) throw damaged(`the categories of node ${node} are impossible`);
      if (types[node] === 1) sets.set(node, set);
    });
  }
  const left = tree.numbers('left_children', size);
  for (let node = 0; node < size; node++) {
    if (types[node] === 1 && left[node] !== -1 && !sets.has(node)) throw damaged(`node ${node} lists no categories`);
  }
  return sets;
}

function leafReader(tree: Section, size: number, width: number): StoredTree['leaf'] {
  const conditions = tree.numbers('split_conditions', size);
  if (width === 1 && !tree.has('leaf_weights')) return (node) => conditions[node]!;
  // From 3.2 only leaves have vectors, and a leaf's right child is the number of its vector.
  const vectors = tree.has('leaf_weights') ? tree.numbers('right_children', size) : undefined;
  const values = vectors ? tree.numbers('leaf_weights') : tree.numbers('base_weights', size * width);
  if (values.length * 2 < size * width) throw damaged('a tree has fewer values than leaves');
  return (node, position) => values[(vectors ? vectors[node]! : node) * width + position]!;
}

function readTree(tree: Section): StoredTree {
  const parameters = tree.section('tree_param');
  const size = parameters.count('num_nodes');
  const width = Math.max(1, parameters.count('size_leaf_vector', 1));
  // The first trees with vector leaves kept no statistics.
  const statistic = (key: string): ArrayLike<number> => (tree.has(key) ? tree.numbers(key) : []);
  return {
    left: tree.numbers('left_children', size),
    right: tree.numbers('right_children', size),
    slot: tree.numbers('split_indices', size),
    missingLeft: tree.numbers('default_left', size),
    threshold: tree.numbers('split_conditions', size),
    gain: statistic('loss_changes'),
    cover: statistic('sum_hessian'),
    sets: readSets(tree, size),
    width,
    leaf: leafReader(tree, size, width),
  };
}

/** XGBoost places a tree by its id, which is also its position in any file that XGBoost wrote. */
function inIdOrder(trees: Section[]): Section[] {
  const ordered = trees.map((tree, index) => ({ tree, id: tree.count('id', index) })).sort((a, b) => a.id - b.id);
  if (ordered.some(({ id }, index) => id !== index)) throw damaged('its trees are not numbered 0, 1, 2…');
  return ordered.map(({ tree }) => tree);
}

function readEnsemble(booster: Section, model: Section, config?: Section): StoredEnsemble {
  const parameters = model.section('gbtree_model_param');
  const trees = inIdOrder(model.sections('trees'));
  const declared = parameters.count('num_trees');
  if (trees.length !== declared) throw damaged(`it declares ${declared} trees and holds ${trees.length}`);
  const settings = (config?.find('gbtree') ?? config)?.find('gbtree_train_param');
  return {
    trees: trees.map(readTree),
    groups: model.numbers('tree_info', trees.length),
    // Beside the model up to 3.3, and inside it since.
    weights: [model, booster].find((section) => section.has('weight_drop'))?.numbers('weight_drop'),
    parallelTrees: parameters.count('num_parallel_tree', settings?.count('num_parallel_tree', 0) ?? 0),
    roundStarts: model.has('iteration_indptr') ? model.numbers('iteration_indptr') : undefined,
  };
}

function readVersion(root: Section): Version {
  const version = root.numbers('version', 3);
  // A development build between 0.90 and 1.0 wrote the first documents, which follow the rules of 1.0.
  return version[0]! < 1 ? [1, 0, 0] : [version[0]!, version[1]!, version[2]!];
}

/** One number, or from 3.1 a list in brackets. */
function readBaseScores(parameters: Section): number[] {
  const items = parameters.text('base_score').replace(/^\[|\]$/g, '');
  return items.split(',').map((item) => (item.trim() ? Math.fround(Number(item)) : NaN));
}

function readPerSlot(learner: Section, key: string, slots: number): string[] {
  const texts = learner.texts(key);
  if (texts.length > 0 && texts.length !== slots) throw damaged(`it has ${slots} features and ${texts.length} ${key}`);
  return texts;
}

function checkedBoosterName(booster: Section): string {
  const name = booster.text('name');
  if (['gbtree', 'dart', 'gblinear'].includes(name)) return name;
  throw new InputError({
    cause: `The model uses the booster ${quote(name)}, which Modelport does not know.`,
    remedy: 'Train it with gbtree, dart or gblinear.',
  });
}

export function readDocument(document: unknown, format: Booster['format']): Booster {
  const file = new Section(document);
  // A serialised booster has its training settings beside the model.
  const root = file.find('Model') ?? file;
  const learner = root.section('learner');
  if (learner.has('learner_train_param') && !learner.has('attributes')) {
    throw new InputError({
      cause: "This is what save_config writes: a booster's training settings, without its trees.",
      remedy: 'Save the model itself with model.save_model("model.json").',
    });
  }
  const version = readVersion(root);
  const parameters = learner.section('learner_model_param');
  const slots = parameters.count('num_feature');
  const outputs = outputCount(parameters.count('num_class', 0), parameters.count('num_target', 1));
  const objective = learner.section('objective').text('name');
  const stored = learner.find('attributes');
  const attributes: Attributes = { get: (key) => (stored?.has(key) ? stored.text(key) : undefined) };

  const booster = learner.section('gradient_booster');
  const isLinear = checkedBoosterName(booster) === 'gblinear';
  const body = (booster.find('gbtree') ?? booster).section('model');
  const config = file.find('Config', 'learner', 'gradient_booster');
  const model = isLinear
    ? assembleCoefficients(body.numbers('weights'), slots, outputs)
    : assembleTrees(readEnsemble(booster, body, config), outputs, attributes);
  const slotCount = checkedSlotCount(model, slots);
  return {
    format,
    version,
    objective,
    baseMargins: baseMargins(readBaseScores(parameters), outputs, objective, version),
    slotCount,
    featureNames: readPerSlot(learner, 'feature_names', slotCount),
    featureTypes: readPerSlot(learner, 'feature_types', slotCount),
    levels: readStoredLevels(body.find('cats'), version),
    ...settingsIn(attributes, model),
    model,
  };
}
