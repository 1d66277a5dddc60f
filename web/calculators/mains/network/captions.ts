import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import type { Shot } from '../../../drawing/map/camera.ts';
import { Lettering, shortened, type Caption } from '../../../drawing/map/lettering.tsx';
import { pointOf } from '../../../drawing/map/scene.ts';
import { said } from '../../../locales/phrases.ts';
import { isPipe } from './cells.ts';
import words from './map.words.ts';
import type { Plan, PlanLink } from './plan.ts';
import type { LinkReading, Readings } from './readings.ts';
import { chosenSizeOf, flowOf } from './remarks.ts';

export const [discRadius, dotRadius] = [10, 4.5];

/** A longer name stands beside its node. */
export const fitsDisc = (name: string): boolean => name.length <= 2;

function sizeOf({ pipe, bore }: PlanLink, reading: LinkReading | undefined, book: Phrasebook): string | undefined {
  const chosen = reading && chosenSizeOf(reading);
  if (chosen) return chosen;
  if (pipe) return book.pipe(pipe).split(' ').at(-1);
  return bore === undefined ? undefined : `⌀${book.figure(bore, 'size')}`;
}

/** The figures of a map that has room for them, and the nodes that are drawn as discs with their names inside. */
export function captionsOf(
  { nodes, links }: Plan,
  shot: Shot,
  readings: Readings | undefined,
  book: Phrasebook,
): { captions: Caption[]; discs: Set<number> } {
  const lettering = new Lettering(shot);
  const discs = new Set<number>();
  for (const i of shot.nodesInSight) {
    if (fitsDisc(nodes[i]!.id) && lettering.isFree(shot.points[i]!, discRadius)) discs.add(i);
    lettering.reserve(shot.points[i]!, discs.has(i) ? discRadius + 1 : dotRadius + 1);
  }
  for (const index of shot.linksInSight)
    if (!isPipe(links[index]!.linkKind)) lettering.reserve(pointOf(shot, { kind: 'link', index }), 9);

  function letterNode(i: number): void {
    const { id } = nodes[i]!;
    const { freeHead, level, failed } = readings?.nodes.get(id) ?? {};
    const head = freeHead === undefined ? failed && said(words.dry, book) : book.figure(freeHead, 'head');
    const text = level === undefined ? head : `▽${book.figure(level, 'head')}`;
    const figure = text ? [{ text: failed ? `✕\u00a0${text}` : text, strong: level === undefined, bad: failed }] : [];
    const name = discs.has(i) ? [] : [{ text: shortened(id, 12) }];
    const radius = (discs.has(i) ? discRadius : dotRadius) + 3;
    [[...name, ...figure], figure].some(
      (lines) => lines.length > 0 && lettering.beside(shot.points[i]!, radius, lines),
    );
  }
  function letterLink(k: number): void {
    const link = links[k]!;
    const reading = readings?.links.get(link.id);
    const size = sizeOf(link, reading, book);
    const length = link.length === undefined ? undefined : book.measure(link.length, 'length');
    const flow = reading && !reading.shut ? book.figure(flowOf(reading), 'flow') : undefined;
    const over = [size && length && reading && `${size} · ${length}`, size];
    const under = reading ? flow && (reading.failed ? `✕\u00a0${flow}` : flow) : length;
    if (under) lettering.along(k, 1, { text: under, bad: reading?.failed });
    // Only a long pipe has room for its length too.
    over.some((text, short) => text && (short || shot.frame.width > 500) && lettering.along(k, -1, { text }));
  }
  const matters = (i: number): boolean =>
    nodes[i]!.id === readings?.critical || readings?.nodes.get(nodes[i]!.id)?.failed === true;
  shot.nodesInSight.filter(matters).forEach(letterNode);
  shot.nodesInSight.filter((i) => !matters(i)).forEach(letterNode);
  shot.linksInSight.forEach(letterLink);
  return { captions: lettering.captions, discs };
}
