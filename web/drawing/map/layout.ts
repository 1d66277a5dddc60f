import type { Point } from '../parts.tsx';

interface Node {
  x?: number;
  y?: number;
  nodeKind: string;
}

export type Ends = readonly [from: number, to: number];

/** Nodes by their count of links from the nearest of `roots`, each with the node that it was reached from. */
function walk(
  neighbours: readonly number[][],
  roots: readonly number[],
): { node: number; parent?: number; depth: number }[] {
  const seen = new Set(roots);
  const order: ReturnType<typeof walk> = roots.map((node) => ({ node, depth: 0 }));
  for (let i = 0, island = 0; i < neighbours.length; i++) {
    if (i === order.length) {
      while (seen.has(island)) island++;
      seen.add(island);
      order.push({ node: island, depth: 0 });
    }
    const { node, depth } = order[i]!;
    for (const next of neighbours[node]!) {
      if (!seen.has(next)) order.push({ node: next, parent: node, depth: depth + 1 });
      seen.add(next);
    }
  }
  return order;
}

/** Where most nodes have coordinates the rest stand by a neighbour. Otherwise all go in columns, away from the sources. */
export function positionsOf(nodes: readonly Node[], links: readonly Ends[]): Point[] {
  const neighbours = nodes.map((): number[] => []);
  for (const [from, to] of links) {
    neighbours[from]!.push(to);
    neighbours[to]!.push(from);
  }
  const indicesOf = (test: (node: Node) => boolean): number[] => nodes.flatMap((node, i) => (test(node) ? [i] : []));
  const placed = indicesOf((node) => node.x !== undefined);
  const positions = new Array<Point>(nodes.length);
  if (placed.length > nodes.length / 2) {
    for (const { node, parent } of walk(neighbours, placed)) {
      const { x, y = 0 } = nodes[node]!;
      positions[node] = x === undefined ? positions[parent ?? placed[0]!]! : [x, -y];
    }
    return positions;
  }
  const columns: number[][] = [];
  for (const { node, depth } of walk(
    neighbours,
    indicesOf((node) => node.nodeKind !== 'junction'),
  ))
    (columns[depth] ??= []).push(node);
  const tallest = columns.reduce((most, column) => Math.max(most, column.length), 1);
  columns.forEach((column, depth) =>
    column.forEach((node, row) => {
      // Every other row stands a little aside, so that a link within a column hides no node.
      positions[node] = [(1.5 * (depth + 0.2 * (row % 2))) / columns.length, (row - (column.length - 1) / 2) / tallest];
    }),
  );
  return positions;
}
