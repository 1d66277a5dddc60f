import { extent } from 'd3-array';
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

/** Of a network that is laid out here, so that its positions can be written down as whole numbers. */
const laidHeight = 1000;

/** Turning by this, no two nodes beside one neighbour stand in line. */
const goldenAngle = Math.PI * (3 - Math.sqrt(5));

/**
 * With y downwards. Where most nodes have coordinates the rest stand by a neighbour. Otherwise all go in columns, away
 * from the sources, and are `aspect` times as wide as they are high.
 */
export function positionsOf(nodes: readonly Node[], links: readonly Ends[], aspect: number): Point[] {
  const neighbours = nodes.map((): number[] => []);
  for (const [from, to] of links) {
    neighbours[from]!.push(to);
    neighbours[to]!.push(from);
  }
  const indicesOf = (test: (node: Node) => boolean): number[] => nodes.flatMap((node, i) => (test(node) ? [i] : []));
  const placed = indicesOf(({ x, y }) => x !== undefined && y !== undefined);
  const positions = new Array<Point>(nodes.length);
  if (placed.length > nodes.length / 2) {
    for (const node of placed) positions[node] = [nodes[node]!.x!, -nodes[node]!.y!];
    const [left = 0, right = 0] = extent(placed, (node) => nodes[node]!.x);
    const [low = 0, high = 0] = extent(placed, (node) => nodes[node]!.y);
    const aside = Math.max(right - left, high - low) / (2 * Math.sqrt(nodes.length));
    for (const { node, parent = placed[0]! } of walk(neighbours, placed)) {
      const [x, y] = positions[parent]!;
      positions[node] ??= [x + aside * Math.cos(goldenAngle * node), y + aside * Math.sin(goldenAngle * node)];
    }
    return positions;
  }
  const columns: number[][] = [];
  const sources = indicesOf((node) => node.nodeKind !== 'junction');
  for (const { node, depth } of walk(neighbours, sources)) (columns[depth] ??= []).push(node);
  const tallest = columns.reduce((most, column) => Math.max(most, column.length), 2);
  const [across, down] = [(aspect * laidHeight) / Math.max(1, columns.length - 1), laidHeight / (tallest - 1)];
  columns.forEach((column, depth) =>
    column.forEach((node, row) => {
      // Every other row stands a little aside, so that a link within a column hides no node.
      const aside = column.length > 2 ? 0.2 * (row % 2) : 0;
      positions[node] = [Math.round(across * (depth + aside)), Math.round(down * (row - (column.length - 1) / 2))];
    }),
  );
  return positions;
}
