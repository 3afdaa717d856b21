import type { NodeView } from '../../../shared/inspect/trees/tree-view';

export interface Placed {
  node: number;
  depth: number;
  /** In lines from the top. A parent lies midway between its children. */
  line: number;
  parent?: Placed;
  open: boolean;
}

/** The visible nodes, each before its children, with one line for each that shows none. */
export function layOut(nodes: NodeView[], isOpen: (node: number, depth: number) => boolean): Placed[] {
  const placed: Placed[] = [];
  let lines = 0;
  for (const pending: Pick<Placed, 'node' | 'depth' | 'parent'>[] = [{ node: 0, depth: 0 }]; pending.length;) {
    const next = pending.pop()!;
    const { children } = nodes[next.node]!;
    const open = children !== undefined && isOpen(next.node, next.depth);
    const parent = { ...next, open, line: open ? 0 : lines++ };
    placed.push(parent);
    if (open) pending.push(...[children[1], children[0]].map((node) => ({ node, depth: next.depth + 1, parent })));
  }
  for (const child of [...placed].reverse()) if (child.parent) child.parent.line += child.line / 2;
  return placed;
}
