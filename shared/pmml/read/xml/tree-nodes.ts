// A TreeModel's nodes as one array per property, filled as the parser meets them.
import { quote } from '../../../problem';
import type { Attributes, Element } from './element';
import { invalidAt } from './faults';
import { parseNumber } from './numbers';
import { ALWAYS, COMPARISONS, readPredicate } from './predicate';
import type { Comparison, Predicate } from './predicate';

export const NO_NODE = -1;

export interface ClassShare {
  label: string;
  count: number;
  probability?: number;
}

/** Nodes are numbered in document order, so a node's first child is the next node. */
export interface TreeNodes {
  /** The number after a node's last descendant. */
  end: Int32Array;
  line: Int32Array;
  defaultChild: Int32Array;
  /** A number in a regression tree, and otherwise an index into `labels`. NaN where there is none. */
  score: Float64Array;
  labels: string[];
  /** NaN where there is none. */
  recordCount: Float64Array;
  shares: Map<number, ClassShare[]>;
  /** An index into `predicates`. */
  predicate: Int32Array;
  /** Where it is not NaN, this takes the place of the predicate's value, so that nodes can share the rest. */
  bound: Float64Array;
  predicates: Predicate[];
}

export function childrenOf({ end }: TreeNodes, node: number): number[] {
  const children: number[] = [];
  for (let child = node + 1; child < end[node]!; child = end[child]!) children.push(child);
  return children;
}

/** A copy that does not keep alive the piece of the document from which `text` was cut. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

function numberIn(attributes: Attributes, name: string, line: number): number | undefined {
  const text = attributes[name];
  if (text === undefined) return undefined;
  const number = parseNumber(text);
  return Number.isFinite(number) ? number : invalidAt(line, `The ${name} ${quote(text)} is not a finite number.`);
}

export class TreeNodesBuilder {
  private readonly end: number[] = [];
  private readonly line: number[] = [];
  private readonly defaultChild: number[] = [];
  private readonly score: number[] = [];
  private readonly recordCount: number[] = [];
  private readonly predicate: number[] = [];
  private readonly bound: number[] = [];
  private readonly shares = new Map<number, ClassShare[]>();
  private readonly labels = new Map<string, number>();
  private readonly predicates: Predicate[] = [ALWAYS];
  private readonly predicateIndices = new Map<string, number>();
  private readonly comparisonIndices = new Map<string, number[]>();
  private readonly open: { node: number; defaultId?: string }[] = [];

  constructor(
    private readonly scoresAreNumbers: boolean,
    private readonly isNumeric: (field: string) => boolean,
  ) {}

  openNode(attributes: Attributes, line: number): void {
    const node = this.end.length;
    const parent = this.open.at(-1);
    if (!parent && node) invalidAt(line, 'The TreeModel has more than one root Node.');
    if (parent?.defaultId !== undefined && parent.defaultId === attributes.id) {
      this.defaultChild[parent.node] = node;
      parent.defaultId = undefined;
    }
    this.open.push({ node, defaultId: attributes.defaultChild });
    this.end.push(0);
    this.line.push(line);
    this.defaultChild.push(NO_NODE);
    this.score.push(this.scoreOf(attributes, line));
    this.recordCount.push(numberIn(attributes, 'recordCount', line) ?? NaN);
    this.predicate.push(-1);
    this.bound.push(NaN);
  }

  closeNode(): void {
    const { node, defaultId } = this.open.pop()!;
    this.end[node] = this.end.length;
    if (this.predicate[node] === -1) invalidAt(this.line[node]!, 'The Node lacks its predicate.');
    if (defaultId !== undefined && this.end[node] > node + 1) {
      invalidAt(this.line[node]!, `The Node's defaultChild ${quote(defaultId)} is not one of its children.`);
    }
  }

  /** Takes what most nodes hold without making an element of it. False means that it needs `addPredicate`. */
  takes(name: string, attributes: Attributes, line: number): boolean {
    if (name === 'ScoreDistribution') this.addShare(attributes, line);
    else if (name === 'True') this.setPredicate(0, line);
    else return name === 'SimplePredicate' && this.takesComparison(attributes, line);
    return true;
  }

  addPredicate(element: Element): void {
    const key = JSON.stringify(readPredicate(element));
    let index = this.predicateIndices.get(key);
    if (index === undefined) {
      index = this.predicates.push(JSON.parse(key) as Predicate) - 1;
      this.predicateIndices.set(key, index);
    }
    this.setPredicate(index, element.line);
  }

  finish(): TreeNodes | undefined {
    if (!this.end.length) return undefined;
    return {
      end: Int32Array.from(this.end),
      line: Int32Array.from(this.line),
      defaultChild: Int32Array.from(this.defaultChild),
      score: Float64Array.from(this.score),
      labels: [...this.labels.keys()],
      recordCount: Float64Array.from(this.recordCount),
      shares: this.shares,
      predicate: Int32Array.from(this.predicate),
      bound: Float64Array.from(this.bound),
      predicates: this.predicates,
    };
  }

  private scoreOf(attributes: Attributes, line: number): number {
    const { score } = attributes;
    if (score === undefined) return NaN;
    if (this.scoresAreNumbers) return numberIn(attributes, 'score', line)!;
    if (!this.labels.has(score)) this.labels.set(detached(score), this.labels.size);
    return this.labels.get(score)!;
  }

  private takesComparison({ field, operator, value }: Attributes, line: number): boolean {
    const comparison = COMPARISONS.indexOf(operator as Comparison);
    if (comparison < 0 || field === undefined || value === undefined || !this.isNumeric(field)) return false;
    const bound = parseNumber(value);
    if (Number.isNaN(bound)) return false;
    let indices = this.comparisonIndices.get(field);
    if (!indices) this.comparisonIndices.set(field, (indices = []));
    indices[comparison] ??=
      this.predicates.push({ operator: COMPARISONS[comparison]!, field: detached(field), value: NaN }) - 1;
    this.bound[this.setPredicate(indices[comparison], line)] = bound;
    return true;
  }

  private setPredicate(index: number, line: number): number {
    const { node } = this.open.at(-1)!;
    if (this.predicate[node] !== -1) invalidAt(line, 'The Node has more than one predicate.');
    this.predicate[node] = index;
    return node;
  }

  private addShare(attributes: Attributes, line: number): void {
    const { node } = this.open.at(-1)!;
    const share = {
      label: detached(attributes.value ?? invalidAt(line, 'ScoreDistribution lacks the attribute value.')),
      count: numberIn(attributes, 'recordCount', line) ?? 0,
      probability: numberIn(attributes, 'probability', line),
    };
    const shares = this.shares.get(node);
    if (shares) shares.push(share);
    else this.shares.set(node, [share]);
  }
}
