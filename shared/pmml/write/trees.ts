// Trees, written straight to text: they are nearly all of a large document.
import type { Forest, Tree } from '../../plan/plan';
import { doubleAbove, doubleBelow, lastLeft } from '../../plan/thresholds';
import { exactText, float32Text, WIDEST } from './numbers';
import { escapeXml, markupOf, startTag } from './xml';
import type { Attributes, Bulk, XmlElement } from './xml';

/** The field that holds one of a forest's features. */
export interface SplitField {
  name: string;
  /** `integer` also for a double that is always whole. */
  holds: 'integer' | 'float' | 'double';
  dataType: 'integer' | 'float' | 'double';
  miningField: XmlElement;
}

export interface TreeStyle {
  compact: boolean;
  /** Further attributes of every TreeModel. */
  attributes: Attributes;
  /** A tree of one leaf reads nothing, but its MiningSchema may not be empty. */
  anyField: XmlElement;
}

/** The `lessOrEqual` bound that takes the same branches as the split, in whatever precision an engine compares. */
function boundOf(test: Forest['test'], threshold: number, { holds, dataType }: SplitField): number | string {
  const bound = lastLeft(test, threshold);
  const widest = WIDEST[dataType];
  const within = (value: number): number => Math.max(-widest, Math.min(widest, value));
  if (holds === 'integer') return within(Math.floor(bound));
  if (holds !== 'float') return within(bound);
  // Read as a float, the shortest text for a bound that lies exactly between two floats could round to the upper one.
  // PMML4S does not round the input, so moving the bound is the last resort.
  const [lower, upper] = [Math.fround(bound), Math.fround(doubleAbove(bound))];
  if (lower === upper || within(bound) !== bound) return within(doubleBelow(bound));
  return (lower + upper) / 2 === bound ? (exactText(bound) ?? doubleBelow(bound)) : bound;
}

/** A node, and the predicate that leads to it. */
type Branch = [node: number, predicate: string];

class TreeWriter {
  private readonly names: string[];
  private readonly miningFields: string[];
  private readonly score: (value: number) => string;
  private readonly start: string;

  constructor(
    private readonly forest: Forest,
    private readonly fields: SplitField[],
    private readonly style: TreeStyle,
  ) {
    const line = (field: XmlElement): string => [...markupOf(field, '')].join('').trimEnd();
    this.names = fields.map(({ name }) => escapeXml(name));
    this.miningFields = [...fields.map(({ miningField }) => line(miningField)), line(style.anyField)];
    this.score = forest.precision === 'float32' ? float32Text : String;
    const shape = style.compact
      ? { noTrueChildStrategy: 'returnLastPrediction' }
      : { missingValueStrategy: 'defaultChild', splitCharacteristic: 'binarySplit' };
    this.start = startTag('TreeModel', { functionName: 'regression', ...shape, ...style.attributes });
  }

  segment(id: number, indent: string, tree: Tree | number): string {
    const used = new Set<number>();
    let nodes: string;
    if (typeof tree === 'number') nodes = `<Node score="${this.score(tree)}"><True/></Node>\n`;
    else {
      tree.left.forEach((left, node) => left !== -1 && used.add(tree.feature[node]!));
      nodes = this.nodes(tree);
    }
    const listed = used.size ? [...used].sort((a, b) => a - b) : [this.fields.length];
    const schema = `<MiningSchema>${[...new Set(listed.map((feature) => this.miningFields[feature]))].join('')}</MiningSchema>`;
    return `${indent}<Segment id="${id}"><True/>${this.start}>\n${indent}\t${schema}\n${nodes}${indent}</TreeModel></Segment>\n`;
  }

  /** True for the values that a split sends to one side. */
  private predicate(tree: Tree, node: number, side: 'left' | 'right'): string {
    const feature = tree.feature[node]!;
    const field = this.fields[feature]!;
    const name = this.names[feature];
    const set = tree.sets.get(node);
    if (!set) {
      const operator = side === 'left' ? 'lessOrEqual' : 'greaterThan';
      return `<SimplePredicate field="${name}" operator="${operator}" value="${boundOf(this.forest.test, tree.threshold[node]!, field)}"/>`;
    }
    const members = field.holds === 'integer' ? set.filter(Number.isInteger) : set;
    const array = `<Array type="${field.dataType === 'integer' ? 'int' : 'real'}">${members.join(' ')}</Array>`;
    return `<SimpleSetPredicate field="${name}" booleanOperator="${side === 'left' ? 'isNotIn' : 'isIn'}">${array}</SimpleSetPredicate>`;
  }

  /** Two children to a node, and `defaultChild` for a missing value. */
  private binaryNode(tree: Tree, [node, predicate]: Branch): [start: string, children: Branch[]] {
    const [left, right] = [tree.left[node]!, tree.right[node]!];
    if (left === -1) return [`<Node id="${node}" score="${this.score(tree.value[node]!)}">${predicate}`, []];
    const children: Branch[] = [
      [left, this.predicate(tree, node, 'left')],
      [right, this.predicate(tree, node, 'right')],
    ];
    return [`<Node id="${node}" defaultChild="${tree.missingLeft[node] ? left : right}">${predicate}\n`, children];
  }

  /** One Node to a split: the side that missing values do not take. The rest fall through to the parent's score. */
  private compactNode(tree: Tree, [first, predicate]: Branch): [start: string, children: Branch[]] {
    const children: Branch[] = [];
    let node = first;
    while (tree.left[node] !== -1) {
      const [taken, other] = tree.missingLeft[node] ? (['left', 'right'] as const) : (['right', 'left'] as const);
      children.push([tree[other][node]!, this.predicate(tree, node, other)]);
      node = tree[taken][node]!;
    }
    return [`<Node score="${this.score(tree.value[node]!)}">${predicate}`, children];
  }

  /** Without recursion, as a tree can be thousands of nodes deep. */
  private nodes(tree: Tree): string {
    let text = '';
    const pending: (Branch | 'end')[] = [[0, '<True/>']];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (next === 'end') {
        text += '</Node>\n';
        continue;
      }
      const [start, children] = this.style.compact ? this.compactNode(tree, next) : this.binaryNode(tree, next);
      text += start;
      pending.push('end');
      for (const child of children.reverse()) pending.push(child);
    }
    return text;
  }
}

/** The segments whose sum is one output of a forest. The base is a tree of one leaf, which every engine can add. */
export function treeSegments(forest: Forest, output: number, fields: SplitField[], style: TreeStyle): Bulk {
  const { base } = forest.outputs[output]!;
  const terms: (Tree | number)[] = forest.trees.filter((tree) => tree.output === output);
  if (base !== 0 || terms.length === 0) terms.splice(forest.base === 'first' ? 0 : terms.length, 0, base);
  return {
    *markup(indent) {
      const writer = new TreeWriter(forest, fields, style);
      for (const [index, term] of terms.entries()) yield writer.segment(index + 1, indent, term);
    },
  };
}
