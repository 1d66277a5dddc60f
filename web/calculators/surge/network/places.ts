import type { AnswerOf } from '../../../../wasm/types.ts';
import type { Place } from '../../../drawing/map/scene.ts';
import { standsAt } from './cells.ts';

export type SurgeAnswer = AnswerOf<'network-surge'>;

/** The two sides of the envelope. */
export type Side = 'highest' | 'lowest';

/** A place by its name, which outlasts a run where its row may not. */
export interface Named {
  kind: Place['kind'];
  id: string;
}

/** What a row of the nodes and a row of the links have in common. */
export interface Envelope {
  id: string;
  maxPressure?: number;
  minPressure?: number;
  allowedPressure?: number;
  utilisation?: number;
  passed?: boolean;
}

export const rowsOf = ({ tables }: SurgeAnswer, kind: Place['kind']): readonly Envelope[] =>
  (kind === 'node' ? tables.nodes : tables.links) ?? [];

export function placeOf(answer: SurgeAnswer, { kind, id }: Named): Place | undefined {
  const index = rowsOf(answer, kind).findIndex((row) => row.id === id);
  return index < 0 ? undefined : { kind, index };
}

/** The node that the answer names for this side, or else its pipe. */
export function worstOf(answer: SurgeAnswer, side: Side): Place | undefined {
  const { worstNode, worstLink, lowestNode, lowestLink } = answer.values;
  const [node, link] = side === 'highest' ? [worstNode, worstLink] : [lowestNode, lowestLink];
  return placeOf(answer, node === undefined ? { kind: 'link', id: link } : { kind: 'node', id: node });
}

/** The core says whether a place passes. This only tells on which of the two maps a failure belongs. */
export function failsOn(
  side: Side,
  { passed, utilisation = 0, minPressure = 0 }: Envelope,
  answer: SurgeAnswer,
): boolean {
  if (passed !== false) return false;
  if (side === 'highest') return utilisation > 1;
  return utilisation <= 1 || minPressure < -(answer.inputs.allowedVacuum ?? 0);
}

export function devicesOf(answer: SurgeAnswer): Record<'event' | 'protection', Place[]> {
  const { events = [], protections = [] } = answer.inputs;
  const find = (kind: string, id: string): Place | [] => placeOf(answer, { kind: standsAt(kind), id }) ?? [];
  return {
    event: events.flatMap(({ event, at }) => find(event, at)),
    protection: protections.flatMap(({ protection, at }) => find(protection, at)),
  };
}

/** The nodes of the profile, in its order. */
export function pathOf({ tables: { nodes = [], path = [] } }: SurgeAnswer): number[] {
  const index = new Map(nodes.map(({ id }, i) => [id, i]));
  return path.flatMap(({ id }) => index.get(id) ?? []);
}
