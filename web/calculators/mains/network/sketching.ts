import { tickStep } from 'd3-array';
import { clamped, positionAt, type Camera } from '../../../drawing/map/camera.ts';
import type { Place, Scene } from '../../../drawing/map/scene.ts';
import type { Point } from '../../../drawing/parts.tsx';
import type { Form } from '../../../form/form.ts';
import { isPipe } from './cells.ts';
import { addLink, addNode, cutLink } from './edits.ts';
import type { Plan } from './plan.ts';

/** A node stays this far inside the frame, and snaps to a step of about this much, so that a shaky hand draws straight. */
const [inset, snap] = [18, 8];

/** Where a node goes that is put at this point of the sheet. */
export function snapped(scene: Scene, camera: Camera, [x, y]: Point): Point {
  const { width, height } = scene.frame;
  const step = tickStep(0, snap / (scene.fit.scale * camera.zoom), 1);
  const [across, down] = positionAt(scene, camera, [
    clamped(x, inset, width - inset),
    clamped(y, inset, height - inset),
  ]);
  return [step * Math.round(across / step), step * Math.round(down / step)];
}

interface Stroke {
  /** The node that the pen stands at. */
  pen?: number;
  /** What was tapped, if anything, and where. */
  place?: Place;
  position: Point;
}

/** One tap of drawing, as one step to undo. Gives the node that the pen then stands at. */
export function drawTo(form: Form, plan: Plan, scene: Scene, { pen, place, position }: Stroke): number | undefined {
  const from = pen === undefined ? undefined : plan.nodes[pen]!.id;
  if (place?.kind === 'node') {
    if (place.index === pen) return undefined;
    const to = plan.nodes[place.index]!.id;
    const joined = plan.links.some((link) => [link.from, link.to].every((end) => end === from || end === to));
    if (!from || !to || joined) return place.index;
    addLink(form, from, to);
    // A loop is closed, so the next pipe starts elsewhere.
    return undefined;
  }
  // A node that only lay on a pipe would look joined to it.
  const tapped = place && plan.links[place.index];
  if (tapped && !isPipe(tapped.linkKind)) return pen;
  form.change(() => {
    const added = addNode(form, plan, scene.positions, position);
    if (tapped) cutLink(form, tapped, added);
    if (from && from !== tapped?.from && from !== tapped?.to) addLink(form, from, added);
  });
  return plan.nodes.length;
}
