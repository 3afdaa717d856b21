import './trees.css';
import { Minus, Plus } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { NodeView } from '../../../shared/inspect/trees/tree-view';
import type { TreeView } from '../../../shared/session/check-up/views';
import { classes } from '../../components/classes';
import { formatNumber, formatSigned } from '../../text/numbers';
import { layOut } from './layout';
import type { Placed } from './layout';

const [ROOT_WIDTH, NODE_WIDTH, GAP, LINE_HEIGHT, LEAF_ROOM] = [72, 198, 28, 48, 72];
/** Below this depth, only the selected row's way is open at first. */
const OPEN_DEPTH = 3;

const leftOf = ({ depth }: Placed): number => (depth ? ROOT_WIDTH + GAP + (depth - 1) * (NODE_WIDTH + GAP) : 0);
const widthOf = ({ depth }: Placed): number => (depth ? NODE_WIDTH : ROOT_WIDTH);
const middleOf = ({ line }: Placed): number => (line + 0.5) * LINE_HEIGHT;

function edgeTo(child: Placed, parent: Placed): string {
  const [from, to] = [leftOf(parent) + widthOf(parent), leftOf(child)];
  return `M${from},${middleOf(parent)}H${(from + to) / 2}V${middleOf(child)}H${to}`;
}

function describe({ branch, values, cover, gain }: NodeView): string {
  return [
    branch ? `${branch.feature}: ${branch.condition}${branch.takesMissing ? ', or missing' : ''}` : 'All rows',
    values && `Leaf ${values.map(formatNumber).join(', ')}`,
    cover !== undefined && `Cover ${formatNumber(cover)}`,
    gain !== undefined && `Gain of its split ${formatNumber(gain)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

interface NodeProps {
  view: NodeView;
  place: Placed;
  lit: boolean;
  onToggle: () => void;
}

function TreeNode({ view, place, lit, onToggle }: NodeProps): ReactNode {
  const { branch, values } = view;
  const look = {
    className: classes('tree-node', lit && 'lit'),
    style: { left: leftOf(place), top: middleOf(place), width: widthOf(place) },
    title: describe(view),
    'aria-current': lit || undefined,
  };
  const content = branch ? (
    <>
      <strong className="clip">{branch.feature}</strong>
      <span className="row">
        <span className="clip soft">{branch.condition}</span>
        {branch.takesMissing && <span className="tree-missing">or missing</span>}
      </span>
    </>
  ) : (
    <strong>All rows</strong>
  );
  if (!values) {
    return (
      <button type="button" {...look} aria-expanded={place.open} onClick={onToggle}>
        {content}
        <span className="tree-toggle">{place.open ? <Minus /> : <Plus />}</span>
      </button>
    );
  }
  const [value, another] = values as [number, number?];
  return (
    <div {...look}>
      {content}
      <span className={classes('tree-leaf number', another === undefined && (value < 0 ? 'down' : 'up'))}>
        {another === undefined ? formatSigned(value) : values.map((each) => Number(each.toPrecision(3))).join(' · ')}
      </span>
    </div>
  );
}

/** From left to right. Each box holds the test that leads to it. */
export function TreePicture({ tree: { nodes, path } }: { tree: TreeView }): ReactNode {
  const [toggled, setToggled] = useState(new Map<number, boolean>());
  const picture = useRef<HTMLDivElement>(null);
  const lit = new Set(path);
  const placed = layOut(nodes, (node, depth) => toggled.get(node) ?? (depth < OPEN_DEPTH || lit.has(node)));
  const width = placed.reduce((most, place) => Math.max(most, leftOf(place) + widthOf(place)), 0) + LEAF_ROOM;
  const height = placed.filter(({ open }) => !open).length * LINE_HEIGHT;
  const edges = (keep: (place: Placed) => boolean): string =>
    placed.map((place) => (place.parent && keep(place) ? edgeTo(place, place.parent) : '')).join('');

  const reached = path?.at(-1);
  useEffect(() => {
    picture.current?.querySelector('.lit .tree-leaf')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [reached]);

  return (
    <div ref={picture} className="tree" style={{ width, height }}>
      <svg width={width} height={height} aria-hidden>
        <path d={edges(() => true)} />
        <path className="lit" d={edges(({ node }) => lit.has(node))} />
      </svg>
      {placed.map((place) => (
        <TreeNode
          key={place.node}
          view={nodes[place.node]!}
          place={place}
          lit={lit.has(place.node)}
          onToggle={() => setToggled(new Map(toggled).set(place.node, !place.open))}
        />
      ))}
    </div>
  );
}
