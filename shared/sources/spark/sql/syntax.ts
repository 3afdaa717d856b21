// A parsed statement. Operators, CASE and predicates are all calls, by the names in operations.ts.
import { InputError } from '../../../problem';

export type Leaf =
  /** As it was written, with its sign and suffix: they decide its type. */
  | { kind: 'number'; text: string }
  | { kind: 'constant'; value: string | boolean | null }
  | { kind: 'column'; name: string };

export interface TypeName {
  name: string;
  sizes: number[];
}

export type Node =
  | Leaf
  | { kind: 'call'; name: string; args: Node[]; depth: number }
  | { kind: 'cast'; to: TypeName; lenient: boolean; args: [Node]; depth: number }
  /** Works on one row at a time, and so is refused only if the prediction needs it. */
  | { kind: 'unsupported'; what: string };

export interface Select {
  star: boolean;
  items: { value: Node; alias?: string }[];
  where?: Node;
}

/** Translating and scoring recurse several frames deep for each level. */
export const DEEPEST_EXPRESSION = 250;

export function nodesIn(node: Node): Node[] {
  const nodes = [node];
  for (const next of nodes) if ('args' in next) for (const arg of next.args) nodes.push(arg);
  return nodes;
}

export function columnsIn(node: Node): string[] {
  return [...new Set(nodesIn(node).flatMap((part) => (part.kind === 'column' ? [part.name] : [])))];
}

export function unsupportedSql(what: string, remedy?: string): InputError {
  return new InputError({
    cause: `The SQL uses ${what}, which Modelport cannot reproduce.`,
    remedy: remedy ?? 'Keep to the SQL in docs/sql.md, or compute this before the pipeline and give it as a column.',
  });
}
