import type { Signal } from '@preact/signals';
import type { JSX, RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Point } from '../parts.tsx';
import { aimed, type Camera } from './camera.ts';
import { distanceTo, type Frame } from './scene.ts';

/** Something on the map that follows a finger. It is dropped nowhere if the drag is broken off. */
export interface Grip {
  move: (to: Point) => void;
  drop: (at?: Point) => void;
}

export interface Handling {
  frame: Frame;
  /** Absent on paper. */
  camera?: Signal<Camera>;
  onTap?: (at: Point) => void;
  /** What a drag from here would take along, in place of the map or the page. */
  gripAt?: (at: Point, byTouch: boolean) => Grip | undefined;
}

type Touch = JSX.TargetedPointerEvent<SVGSVGElement>;

function pointOf({ currentTarget, clientX, clientY }: JSX.TargetedMouseEvent<SVGSVGElement>): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
  return [x, y];
}

/** A finger that strays no farther than this has tapped. */
const tremor = 8;

/** One finger taps, or drags a grip or a magnified map; two magnify it. At the whole view one finger scrolls the page. */
export function useGestures(
  sheet: RefObject<SVGSVGElement>,
  { frame, camera, onTap, gripAt }: Handling,
): JSX.SVGAttributes<SVGSVGElement> {
  const hand = useRef({
    fingers: new Map<number, Point>(),
    start: [0, 0] as Point,
    dragged: false,
    grip: undefined as Grip | undefined,
  }).current;

  // `touch-action` cannot tell a grip from the sheet around it.
  useEffect(() => {
    const hold = (event: TouchEvent): void => {
      if ((hand.grip || hand.fingers.size > 1) && event.cancelable) event.preventDefault();
    };
    sheet.current!.addEventListener('touchmove', hold, { passive: false });
  }, []);

  function release(at?: Point): void {
    if (hand.dragged) hand.grip?.drop(at);
    hand.grip = undefined;
  }
  function press(event: Touch): void {
    if (event.button !== 0) return;
    if (event.isPrimary) hand.fingers.clear();
    const at = pointOf(event);
    event.currentTarget.setPointerCapture(event.pointerId);
    release();
    hand.dragged = hand.fingers.size > 0;
    if (!hand.dragged) hand.grip = gripAt?.(at, event.pointerType !== 'mouse');
    hand.start = at;
    hand.fingers.set(event.pointerId, at);
  }
  function drag(event: Touch): void {
    const before = hand.fingers.get(event.pointerId);
    if (!before || !camera) return;
    const now = pointOf(event);
    hand.dragged ||= distanceTo(now, hand.start) > tremor;
    if (!hand.dragged) return;
    hand.fingers.set(event.pointerId, now);
    if (hand.grip) return hand.grip.move(now);
    const other = [...hand.fingers].find(([id]) => id !== event.pointerId)?.[1];
    const { zoom, at } = camera.value;
    const closer = other ? (zoom * distanceTo(now, other)) / (distanceTo(before, other) || 1) : zoom;
    // What was under the finger stays under it.
    const along = (axis: 0 | 1, middle: number): number =>
      at[axis] + (before[axis] - middle) / zoom - (now[axis] - middle) / closer;
    camera.value = aimed(closer, [along(0, frame.width / 2), along(1, frame.height / 2)], frame);
  }
  function lift(event: Touch): void {
    if (hand.fingers.delete(event.pointerId)) release(event.type === 'pointerup' ? pointOf(event) : undefined);
  }
  /** Not on lifting the finger: if the page moved then, the click that follows would land on another control. */
  function tap(event: JSX.TargetedMouseEvent<SVGSVGElement>): void {
    const at = pointOf(event);
    if (!hand.dragged && at[1] <= frame.height) onTap?.(at);
  }
  return camera
    ? { onPointerDown: press, onPointerMove: drag, onPointerUp: lift, onPointerCancel: lift, onClick: tap }
    : {};
}
