import type { Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useWords } from '../../components/context.ts';
import { sheetWidth, type Point } from '../parts.tsx';
import { wholeMap, zoomed, type Camera } from './camera.ts';
import { distanceTo, mapHeight } from './scene.ts';

interface Props {
  title: string;
  /** Absent on paper. */
  camera?: Signal<Camera>;
  onTap?: (at: Point) => void;
  /** Drawn under the map, on the same sheet, so that a picture of the map has it too. */
  legend: ComponentChildren;
  legendHeight: number;
  children: ComponentChildren;
}

type Touch = JSX.TargetedPointerEvent<SVGSVGElement>;

function pointOf({ currentTarget, clientX, clientY }: Touch): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
  return [x, y];
}

/** The sheet of a map: one finger drags it, two magnify it, and one that stays put taps it. */
export function Viewport({ title, camera, onTap, legend, legendHeight, children }: Props): JSX.Element {
  const touches = useRef({ at: new Map<number, Point>(), moved: 0 }).current;

  function press(event: Touch): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    touches.moved = 10 * touches.at.size;
    touches.at.set(event.pointerId, pointOf(event));
  }
  function drag(event: Touch): void {
    const before = touches.at.get(event.pointerId);
    if (!before || !camera) return;
    const now = pointOf(event);
    const other = [...touches.at].find(([id]) => id !== event.pointerId)?.[1];
    touches.at.set(event.pointerId, now);
    touches.moved += distanceTo(now, before);
    const { zoom, at } = camera.value;
    camera.value = other
      ? zoomed(camera.value, distanceTo(now, other) / (distanceTo(before, other) || 1))
      : { zoom, at: [at[0] - (now[0] - before[0]) / zoom, at[1] - (now[1] - before[1]) / zoom] };
  }
  function lift(event: Touch): void {
    if (touches.at.delete(event.pointerId) && touches.moved <= 5) onTap?.(pointOf(event));
  }

  return (
    <svg
      class="drawing"
      viewBox={`0 0 ${sheetWidth} ${mapHeight + legendHeight}`}
      role="img"
      aria-label={title}
      onPointerDown={press}
      onPointerMove={drag}
      onPointerUp={lift}
      onPointerCancel={(event) => touches.at.delete(event.pointerId)}
    >
      <svg width={sheetWidth} height={mapHeight}>
        {children}
      </svg>
      <g transform={`translate(0 ${mapHeight})`}>{legend}</g>
    </svg>
  );
}

/** The first step in from the whole map goes towards `focus`, so that any place is reached without dragging. */
export function ZoomButtons({ camera, focus }: { camera: Signal<Camera>; focus?: Point }): JSX.Element {
  const { ui } = useWords();
  function zoomIn(): void {
    camera.value = zoomed(focus && camera.value.zoom === 1 ? { zoom: 1, at: focus } : camera.value, 2);
  }
  return (
    <>
      <button type="button" aria-label={ui.map.zoomIn} onClick={zoomIn}>
        +
      </button>
      <button type="button" aria-label={ui.map.zoomOut} onClick={() => (camera.value = zoomed(camera.value, 0.5))}>
        −
      </button>
      <button type="button" onClick={() => (camera.value = wholeMap)}>
        {ui.map.whole}
      </button>
    </>
  );
}
