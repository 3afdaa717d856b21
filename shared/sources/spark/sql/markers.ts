// "NA" usually means missing, but not in a column of which the pipeline asks whether it is 'NA'.
import { USUAL_MARKERS } from '../../../project/data-options';
import type { Frame } from '../frame/frame';
import type { Node } from './syntax';

const CASE_CHANGES = new Set(['upper', 'ucase', 'lower', 'lcase']);
const TRIMS = new Set(['trim', 'ltrim', 'rtrim']);
const COMPARISONS = new Set(['=', '!=', '<=>', 'in', 'like', 'ilike', 'nullif', 'replace']);

const textsAmong = (nodes: Node[]): string[] =>
  nodes.flatMap((node) => (node.kind === 'constant' && typeof node.value === 'string' ? node.value : []));

/** The arguments of which a choice hands one on as it is. */
function branchesOf(name: string, args: Node[]): Node[] {
  if (['coalesce', 'nvl', 'ifnull'].includes(name)) return args;
  if (name === 'if' || name === 'nvl2') return args.slice(1);
  if (name === 'case') return args.filter((_, at) => at % 2 === 1 || at === args.length - 1);
  if (name === 'case of') return args.filter((_, at) => at > 0 && (at % 2 === 0 || at === args.length - 1));
  return name === 'nullif' || name === 'replace' || name === 'string' || TRIMS.has(name) ? args.slice(0, 1) : [];
}

/** The texts that a call compares with its argument at `position`. */
function comparedWith(name: string, args: Node[], position: number): string[] {
  if (name === 'case of') return position === 0 ? textsAmong(args.slice(0, -1).filter((_, at) => at % 2 === 1)) : [];
  return COMPARISONS.has(name) ? textsAmong(name === 'replace' ? args.slice(1, 2) : args) : [];
}

/**
 * For each column of an expression, the markers that the expression compares it with, or that would come out as one
 * of `known`: the texts that the stages which read the expression tell apart.
 */
export function markersMeantAsText(root: Node, known: string[], { scope }: Frame): Map<string, string[]> {
  const markers = scope.context.data.markers ?? USUAL_MARKERS;
  const found = new Map<string, string[]>();
  function visit(node: Node, texts: string[]): void {
    if (node.kind === 'column') found.set(node.name, [...(found.get(node.name) ?? []), ...texts]);
    if (node.kind === 'cast') visit(node.args[0], texts);
    if (node.kind !== 'call') return;
    const { name, args } = node;
    if (CASE_CHANGES.has(name)) {
      const change = (text: string): string => (name.startsWith('u') ? text.toUpperCase() : text.toLowerCase());
      const before = markers.filter((marker) => texts.includes(change(marker)));
      return args.forEach((arg) => visit(arg, texts.length ? [...texts, ...before] : []));
    }
    const branches = branchesOf(name, args);
    args.forEach((arg, at) => visit(arg, [...(branches.includes(arg) ? texts : []), ...comparedWith(name, args, at)]));
  }
  const folded = new Set(markers.map((marker) => marker.toLowerCase()));
  visit(
    root,
    known.filter((text) => folded.has(text.toLowerCase())),
  );
  return found;
}
