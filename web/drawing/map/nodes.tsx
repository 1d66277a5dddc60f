import type { JSX } from 'preact';
import { Label, type Point } from '../parts.tsx';
import type { Shot } from './camera.ts';

interface Props {
  shot: Shot;
  nodes: readonly { id: string; nodeKind: string }[];
}

/** Reservoirs and tanks. */
export function Sources({ shot, nodes, half = 6 }: Props & { half?: number }): JSX.Element {
  const squares = shot.nodesInSight
    .filter((i) => nodes[i]!.nodeKind !== 'junction')
    .map((i) => `M${shot.spots[i]}m${-half} ${-half}h${2 * half}v${2 * half}h${-2 * half}Z`);
  return <path class="concrete" d={squares.join('')} />;
}

const [mostNamed, longestName, letterWidth, lineHeight] = [40, 12, 8, 13];

/** Once few enough are in sight. A name that would run into another is left out. */
export function NodeNames({ shot, nodes, lift = 10 }: Props & { lift?: number }): JSX.Element {
  const names: { at: Point; text: string }[] = [];
  for (const i of shot.nodesInSight.length <= mostNamed ? shot.nodesInSight : []) {
    const [x, y] = [shot.points[i]![0], shot.points[i]![1] - lift];
    const text = nodes[i]!.id.slice(0, longestName);
    const crowded = names.some(
      (other) =>
        Math.abs(other.at[1] - y) < lineHeight &&
        Math.abs(other.at[0] - x) < (letterWidth * (other.text.length + text.length)) / 2,
    );
    if (!crowded) names.push({ at: [x, y], text });
  }
  return (
    <>
      {names.map(({ at, text }, index) => (
        <Label key={index} at={at} align="middle">
          {text}
        </Label>
      ))}
    </>
  );
}
