/** A JSON booster of one split: `x < 1` gives 10, and anything else 20. The options replace parts of it. */
export function stump({ tree = {}, parameters = {}, learner = {}, model = {} } = {}): string {
  const trees = [
    {
      id: 0,
      tree_param: { num_nodes: '3', size_leaf_vector: '1' },
      left_children: [1, -1, -1],
      right_children: [2, -1, -1],
      split_indices: [0, 0, 0],
      split_conditions: [1, 10, 20],
      default_left: [1, 0, 0],
      ...tree,
    },
  ];
  const document = {
    learner: {
      feature_names: ['x'],
      gradient_booster: {
        name: 'gbtree',
        model: { gbtree_model_param: { num_trees: '1' }, tree_info: [0], trees, ...model },
      },
      learner_model_param: { base_score: '0', num_class: '0', num_feature: '1', ...parameters },
      objective: { name: 'reg:squarederror' },
      ...learner,
    },
    version: [2, 1, 0],
  };
  return JSON.stringify(document).replace(/"(NaN|-?Infinity)"/g, '$1');
}
