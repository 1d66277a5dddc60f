import { extent } from 'd3-array';
import { shortened } from '../../../drawing/map/lettering.tsx';
import type { Words } from '../../../form/form.ts';
import type { Saying } from '../../../view/sentence.ts';
import words from '../network.words.ts';
import { shortfallOf, type NetworkAnswer } from './readings.ts';

export function say(answer: NetworkAnswer, { book }: Words): Saying {
  const { values, tables, checks } = answer;
  const remedies = checks.flatMap((check) => check.remedies);
  const [dry, high, fast] = ['open-a-way', 'reduce-pressure', 'widen-link'].map((code) =>
    remedies.find((remedy) => remedy.code === code),
  );
  if (dry) {
    const details = { regime: book.choice('regime', String(dry.regime)), nodes: shortened(String(dry.nodes), 40) };
    return { headline: words.dry, subject: words.dryAt, details };
  }
  const shortfall = shortfallOf(answer);
  if (shortfall) {
    const { regime, node, head } = shortfall;
    const [short, level] = [head, values.neededHead].map((m) => (m === undefined ? m : book.measure(m, 'head', 'up')));
    const details = { regime: book.choice('regime', regime), node, short, level };
    return { headline: words.short, subject: words.shortAt, details };
  }
  if (high) return { headline: words.tooHigh, subject: words.beyondAt, details: { node: String(high.node) } };
  if (fast) return { headline: words.tooFast, subject: words.beyondAt, details: { link: String(fast.link) } };
  // With nothing drawn every network passes, whatever its pipes.
  if (values.totalDemand === 0 && values.greatestVelocity < 1e-3 && values.freeHead !== undefined)
    return { headline: words.idle, subject: words.sized };

  const [least, most] = extent((tables.links ?? []).flatMap(({ dn, secondDn }) => [dn ?? [], secondDn ?? []].flat()));
  if (least !== undefined) {
    const sizes = `DN\u00a0${least}${least === most ? '' : `–${most}`}`;
    return { headline: words.sizes, subject: words.sized, details: { sizes } };
  }
  if (values.freeHead === undefined) return { headline: words.flows, subject: words.peak };
  const velocity = book.measure(values.greatestVelocity, 'velocity');
  return { headline: words.head, subject: words.peak, details: { velocity } };
}
