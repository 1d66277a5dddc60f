import { extent } from 'd3-array';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { AnswerOf, QuantityId } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { download } from '../../components/files.tsx';
import { Label, sheetWidth, type Point } from '../parts.tsx';
import { positionsOf, type Ends } from './layout.ts';

type Tables = AnswerOf<'network'>['tables'];

const [mapHeight, legendHeight, margin] = [250, 66, 20];
const centre: Point = [sheetWidth / 2, mapHeight / 2];
/** From low to high. They differ in lightness too, and the links in width. */
const colours = ['#5b3fa8', '#2b7bba', '#2a9d78', '#e0a100'];
const dry = '#d33';
const whole = { zoom: 1, x: 0, y: 0 };

function sceneOf({ nodes = [], links = [] }: Tables): { points: Point[]; ends: Ends[] } {
  const index = new Map(nodes.map(({ id }, i) => [id, i]));
  const ends = links.map(({ from, to }): Ends => [index.get(from) ?? 0, index.get(to) ?? 0]);
  const raw = positionsOf(nodes, ends);
  const [left = 0, right = 0] = extent(raw, ([x]) => x);
  const [top = 0, bottom = 0] = extent(raw, ([, y]) => y);
  const scale =
    1 / (Math.max((right - left) / (sheetWidth - 2 * margin), (bottom - top) / (mapHeight - 2 * margin)) || 1);
  return { ends, points: raw.map(([x, y]) => [scale * (x - (left + right) / 2), scale * (y - (top + bottom) / 2)]) };
}

function bandsOf(values: readonly (number | undefined)[]): {
  least: number;
  most: number;
  of: (value: number) => number;
} {
  const [least = 0, most = 0] = extent(values, (value) => value);
  return {
    least,
    most,
    of: (value) => Math.min(colours.length - 1, Math.floor((colours.length * (value - least)) / (most - least || 1))),
  };
}

function distanceTo([x, y]: Point, [x1, y1]: Point, [x2, y2]: Point): number {
  const along = Math.max(
    0,
    Math.min(1, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1)),
  );
  return Math.hypot(x - x1 - along * (x2 - x1), y - y1 - along * (y2 - y1));
}

export function NetworkMap({ answer: { tables, values } }: { answer: AnswerOf<'network'> }): JSX.Element {
  const { book, ui } = useWords();
  const { nodes = [], links = [] } = tables;
  const scene = useMemo(() => sceneOf(tables), [tables]);
  const [view, setView] = useState(whole);
  const [picked, setPicked] = useState<{ node?: string; link?: string }>({});
  const touches = useRef({ at: new Map<number, Point>(), moved: 0 }).current;

  const points = scene.points.map(([x, y]): Point => [
    centre[0] + view.zoom * (x + view.x),
    centre[1] + view.zoom * (y + view.y),
  ]);
  const spot = (i: number): string => `${points[i]![0].toFixed(1)} ${points[i]![1].toFixed(1)}`;
  const pressures = bandsOf(nodes.map((node) => (node.nodeKind === 'junction' ? node.pressure : undefined)));
  const velocities = bandsOf(links.map((link) => link.velocity));
  // One path for each colour, since thousands of elements would be too slow to drag.
  const strokes = [...colours, dry].map(() => ({ dots: '', lines: '' }));
  let sources = '';
  nodes.forEach(({ nodeKind, pressure }, i) => {
    if (nodeKind !== 'junction') sources += `M${spot(i)}m-6 -6h12v12h-12Z`;
    else
      strokes[pressure === undefined || pressure < 0 ? colours.length : pressures.of(pressure)]!.dots +=
        `M${spot(i)}h.01`;
  });
  links.forEach(({ status, velocity = velocities.least }, k) => {
    strokes[status === 'closed' ? colours.length : velocities.of(velocity)]!.lines +=
      `M${scene.ends[k]!.map(spot).join('L')}`;
  });
  const weight = Math.min(1, Math.max(0.2, (8 * view.zoom) / Math.sqrt(nodes.length)));
  const inSight = points.flatMap(([x, y], i) =>
    Math.abs(x - centre[0]) < centre[0] && Math.abs(y - centre[1]) < centre[1] ? [i] : [],
  );

  type Touch = JSX.TargetedPointerEvent<SVGSVGElement>;
  function pointOf({ currentTarget, clientX, clientY }: Touch): Point {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    return [x, y];
  }
  const zoomBy = (factor: number): void =>
    setView((now) => ({ ...now, zoom: Math.min(500, Math.max(1, now.zoom * factor)) }));
  function drag(event: Touch): void {
    const [before, now] = [touches.at.get(event.pointerId), pointOf(event)];
    if (!before) return;
    const other = [...touches.at].find(([id]) => id !== event.pointerId)?.[1];
    touches.at.set(event.pointerId, now);
    touches.moved += distanceTo(now, before, before);
    if (other) zoomBy(distanceTo(now, other, other) / (distanceTo(before, other, other) || 1));
    else
      setView(({ zoom, x, y }) => ({ zoom, x: x + (now[0] - before[0]) / zoom, y: y + (now[1] - before[1]) / zoom }));
  }
  function lift(event: Touch): void {
    touches.at.delete(event.pointerId);
    if (touches.moved > 5) return;
    const at = pointOf(event);
    const nearest = (distances: number[]): number =>
      distances.reduce((best, distance, i) => (distance < (distances[best] ?? 14) ? i : best), -1);
    const node = nodes[nearest(points.map((point) => distanceTo(at, point, point)))]?.id;
    setPicked(
      node === undefined
        ? { link: links[nearest(scene.ends.map(([from, to]) => distanceTo(at, points[from]!, points[to]!)))]?.id }
        : { node },
    );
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

  return (
    <div class="map">
      <svg
        class="drawing"
        viewBox={`0 0 ${sheetWidth} ${mapHeight + legendHeight}`}
        role="img"
        aria-label={ui.map.title}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          touches.moved = 10 * touches.at.size;
          touches.at.set(event.pointerId, pointOf(event));
        }}
        onPointerMove={drag}
        onPointerUp={lift}
        onPointerCancel={(event) => touches.at.delete(event.pointerId)}
      >
        <svg width={sheetWidth} height={mapHeight}>
          {strokes.map(({ lines }, band) => (
            <path
              key={band}
              d={lines}
              fill="none"
              stroke={colours[band] ?? dry}
              stroke-width={weight * (2 + (band % colours.length))}
              stroke-dasharray={colours[band] ? undefined : '4 3'}
            />
          ))}
          {strokes.map(({ dots }, band) => (
            <path key={band} d={dots} stroke={colours[band] ?? dry} stroke-width={11 * weight} stroke-linecap="round" />
          ))}
          <path class="concrete" d={sources} />
          {node && <circle class="outline" cx={points[chosen]![0]} cy={points[chosen]![1]} r={9} />}
          {inSight.length <= 40 &&
            inSight.map((i) => (
              <Label key={i} at={[points[i]![0], points[i]![1] - 10]} align="middle">
                {nodes[i]!.id.slice(0, 12)}
              </Label>
            ))}
        </svg>
        <Label at={[centre[0], mapHeight + 12]} align="middle">
          {caption ?? ''}
        </Label>
        {(
          [
            ['●', pressures, 'pressure'],
            ['―', velocities, 'velocity'],
          ] as const
        ).map(([sign, { least, most }, quantity], row) => (
          <g key={sign} transform={`translate(0 ${mapHeight + 34 + 20 * row})`}>
            <Label at={[134, 0]} align="end">{`${sign} ${book.measure(least, quantity)}`}</Label>
            {colours.map((colour, band) => (
              <rect key={colour} x={140 + 20 * band} y={-9} width={20} height={9} fill={colour} />
            ))}
            <Label at={[226, 0]}>{book.measure(most, quantity)}</Label>
          </g>
        ))}
      </svg>
      <div class="actions">
        <button type="button" aria-label={ui.map.zoomIn} onClick={() => zoomBy(2)}>
          +
        </button>
        <button type="button" aria-label={ui.map.zoomOut} onClick={() => zoomBy(0.5)}>
          −
        </button>
        <button type="button" onClick={() => setView(whole)}>
          {ui.map.whole}
        </button>
        {exportedInp && (
          <button type="button" onClick={() => download('network.inp', exportedInp)}>
            {ui.map.save}
          </button>
        )}
      </div>
    </div>
  );
}
