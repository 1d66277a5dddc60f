import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { AnswerOf, QuantityId } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { download } from '../../components/files.tsx';
import { Label, sheetWidth, type Point } from '../parts.tsx';
import { bandsOf, colours } from './bands.ts';
import { dotOf, lineOf, shotOf, wholeMap } from './camera.ts';
import { NodeNames, Sources } from './nodes.tsx';
import { placeAt, sceneOf } from './scene.ts';
import { Viewport, ZoomButtons } from './Viewport.tsx';

const dry = '#d33';

/** A steady network: its nodes by pressure, and its links by velocity. */
export function NetworkMap({ answer: { tables, values } }: { answer: AnswerOf<'network'> }): JSX.Element {
  const { book, ui } = useWords();
  const { nodes = [], links = [] } = tables;
  const scene = useMemo(() => sceneOf(nodes, links), [tables]);
  const camera = useSignal(wholeMap);
  const shot = shotOf(scene, camera.value);
  const [picked, setPicked] = useState<{ node?: string; link?: string }>({});

  const pressures = bandsOf(nodes.map((node) => (node.nodeKind === 'junction' ? node.pressure : undefined)));
  const velocities = bandsOf(links.map((link) => link.velocity));
  // One path for each colour, since thousands of elements would be too slow to drag.
  const strokes = [...colours, dry].map(() => ({ dots: '', lines: '' }));
  for (const i of shot.nodesInSight) {
    const { nodeKind, pressure } = nodes[i]!;
    const band = pressure === undefined || pressure < 0 ? colours.length : pressures.of(pressure);
    if (nodeKind === 'junction') strokes[band]!.dots += dotOf(shot, i);
  }
  for (const k of shot.linksInSight) {
    const { status, velocity = velocities.least } = links[k]!;
    strokes[status === 'closed' ? colours.length : velocities.of(velocity)]!.lines += lineOf(shot, k);
  }

  function pick(at: Point): void {
    const place = placeAt(shot, at);
    setPicked(place ? { [place.kind]: (place.kind === 'node' ? nodes : links)[place.index]!.id } : {});
  }

  const figure = (value: number | undefined, quantity: QuantityId): string =>
    value === undefined ? '—' : book.measure(value, quantity);
  const link = links.find(({ id }) => id === picked.link);
  const chosen = link ? -1 : nodes.findIndex(({ id }) => id === (picked.node ?? values.dictatingNode));
  const node = nodes[chosen];
  const caption = link
    ? `${link.id}: ${figure(link.flow, 'flow')} · ${figure(link.velocity, 'velocity')}`
    : node && `${node.id}: ${figure(node.pressure, 'pressure')} · ${figure(node.head, 'head')}`;
  const { exportedInp } = values;

  const legend = (
    <>
      <Label at={[sheetWidth / 2, 12]} align="middle">
        {caption ?? ''}
      </Label>
      {(
        [
          ['●', pressures, 'pressure'],
          ['―', velocities, 'velocity'],
        ] as const
      ).map(([sign, { least, most }, quantity], row) => (
        <g key={sign} transform={`translate(0 ${34 + 20 * row})`}>
          <Label at={[134, 0]} align="end">{`${sign} ${book.measure(least, quantity)}`}</Label>
          {colours.map((colour, band) => (
            <rect key={colour} x={140 + 20 * band} y={-9} width={20} height={9} fill={colour} />
          ))}
          <Label at={[226, 0]}>{book.measure(most, quantity)}</Label>
        </g>
      ))}
    </>
  );

  return (
    <div class="map">
      <Viewport title={ui.map.title} camera={camera} onTap={pick} legend={legend} legendHeight={66}>
        {strokes.map(({ lines }, band) => (
          <path
            key={band}
            d={lines}
            fill="none"
            stroke={colours[band] ?? dry}
            stroke-width={shot.weight * (2 + (band % colours.length))}
            stroke-dasharray={colours[band] ? undefined : '4 3'}
          />
        ))}
        {strokes.map(({ dots }, band) => (
          <path
            key={band}
            d={dots}
            stroke={colours[band] ?? dry}
            stroke-width={11 * shot.weight}
            stroke-linecap="round"
          />
        ))}
        <Sources shot={shot} nodes={nodes} />
        {node && <circle class="outline" cx={shot.points[chosen]![0]} cy={shot.points[chosen]![1]} r={9} />}
        <NodeNames shot={shot} nodes={nodes} />
      </Viewport>
      <div class="actions">
        <ZoomButtons camera={camera} />
        {exportedInp && (
          <button type="button" onClick={() => download('network.inp', exportedInp)}>
            {ui.map.save}
          </button>
        )}
      </div>
    </div>
  );
}
