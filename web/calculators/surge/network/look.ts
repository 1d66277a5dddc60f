import { signal } from '@preact/signals';
import type { Inputs } from '../../../../wasm/types.ts';
import { wholeMap } from '../../../drawing/map/camera.ts';
import type { Place, Scene } from '../../../drawing/map/scene.ts';
import type { Form } from '../../../form/form.ts';
import { perForm } from '../../../form/perForm.ts';
import { failsOn, placeOf, worstOf, type Named, type Side, type SurgeAnswer } from './places.ts';

export type Mode = Side | 'wave';

/** How a person is looking at the results: the map and the details under the fields share it. */
export const lookOf = perForm(() => ({
  /** The network that the camera and the pick belong to. */
  network: '',
  scene: undefined as Scene | undefined,
  camera: signal(wholeMap),
  mode: signal<Mode | undefined>(undefined),
  /** Of the wave, while the map shows it. */
  frame: signal<number | undefined>(undefined),
  picked: signal<Named | undefined>(undefined),
  /** The inputs whose profile has been asked for and has not yet come. */
  awaited: undefined as Inputs | undefined,
}));

export const failsAnywhere = (answer: SurgeAnswer, side: Side): boolean =>
  [answer.tables.nodes, answer.tables.links].some((rows) => rows?.some((row) => failsOn(side, row, answer)));

/** The side that is shown until another is chosen. */
export const firstSideOf = (answer: SurgeAnswer): Side =>
  failsAnywhere(answer, 'lowest') && !failsAnywhere(answer, 'highest') ? 'lowest' : 'highest';

/** The place that was picked, or else the worst one of the side that is shown. */
export function placeInHand(form: Form, answer: SurgeAnswer): Place {
  const { picked, mode } = lookOf(form);
  const side = mode.value === undefined || mode.value === 'wave' ? firstSideOf(answer) : mode.value;
  return (picked.value && placeOf(answer, picked.value)) ?? worstOf(answer, side) ?? { kind: 'node', index: 0 };
}
