import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import type { Place } from '../../../drawing/map/scene.ts';
import { said } from '../../../locales/phrases.ts';
import words from './map.words.ts';
import type { LinkReading, Readings } from './readings.ts';

export const chosenSizeOf = ({ dn, secondDn }: LinkReading): string | undefined =>
  dn === undefined ? undefined : `DN\u00a0${dn}${secondDn ? `/${secondDn}` : ''}`;

/** What is left of a flow that has been solved to nothing is no figure. */
export const flowOf = ({ flow }: LinkReading): number => (Math.abs(flow) < 1e-7 ? 0 : Math.abs(flow));

/** The figures of one place, in a line. */
export function remarkOn(readings: Readings, kind: Place['kind'], id: string, book: Phrasebook): string | undefined {
  const [node, link] = kind === 'node' ? [readings.nodes.get(id)] : [undefined, readings.links.get(id)];
  const mark = (node ?? link)?.failed ? '✕\u00a0' : '';
  if (link?.shut) return book.choice('status', 'closed');
  if (link) {
    const { velocity, headLoss } = link;
    const loss = headLoss !== undefined && headLoss >= 0 ? headLoss : undefined;
    return mark + said(words.ofLink, book, { size: chosenSizeOf(link), flow: flowOf(link), velocity, loss });
  }
  if (!node) return undefined;
  const { freeHead, pressure, level } = node;
  if (level !== undefined) return said(words.ofSource, book, { level });
  return mark + (pressure === undefined ? said(words.dry, book) : said(words.ofNode, book, { freeHead, pressure }));
}
