import type { AnswerOf } from '../../../wasm/types.ts';
import { picketOf } from '../../../wasm/words/numbers.ts';
import {
  longestReach,
  type HeadLine,
  type HeadSample,
  type Scales,
  type Station,
  type Stretch,
} from '../../drawing/profile/layout.ts';
import type { Words } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import { isAt, rounding, type ProfilePoint } from './places.ts';
import phrases from './tables.words.ts';

type Route = AnswerOf<'route'>;

interface Label {
  chainage: number;
  text: string;
}

const textsAt = (labels: readonly Label[], at: number): string[] => [
  ...new Set(labels.filter(({ chainage }) => isAt(chainage, at)).map(({ text }) => text)),
];

const numbered = (rows: readonly { chainage: number }[] = [], mark: string): Label[] =>
  rows.map(({ chainage }, i) => ({ chainage, text: `${mark}${i + 1}` }));

/** On paper, mm. */
const picketWidth = 16;

function calloutsOf({ tables }: Route, { book }: Words): Label[] {
  const { crossings = [], zones = [], lineValves = [], airValves, drains } = tables;
  return [
    ...crossings.map(({ chainage, crossing, casingPipe }) => {
      const name = book.choice('crossing', crossing);
      return { chainage, text: casingPipe ? said(phrases.cased, book, { name, pipe: casingPipe }) : name };
    }),
    ...zones.slice(1).map(({ chainage, zoneSupply }) => ({ chainage, text: book.choice('zoneSupply', zoneSupply) })),
    ...lineValves.map(({ chainage }) => ({ chainage, text: book.choice('item', 'line-valve') })),
    ...numbered(airValves, said(phrases.ventMark, book)),
    ...numbered(drains, said(phrases.drainMark, book)),
  ];
}

function linesOf({ series }: Route, { book }: Words): (HeadLine & { heads: ArrayLike<number> })[] {
  const lines = [
    { layer: 'grade', name: said(phrases.gradeLine, book), heads: series.head },
    { layer: 'shut-in', name: book.choice('state', 'shut-in'), heads: series.shutInHead },
    { layer: 'surge', name: book.name('maxHead'), heads: series.maxHead },
    { layer: 'surge', name: book.name('minHead'), heads: series.minHead },
  ] as const;
  return lines.flatMap(({ heads, ...line }) => (heads ? [{ ...line, heads }] : []));
}

/** Deals the samples out to the stations. At a break the station starts with its inlet's, and so the lines drop there. */
function addSamples(stations: readonly Station[], samples: readonly HeadSample[]): void {
  let next = 0;
  stations.forEach((station, index) => {
    const { chainage } = station;
    while (next + 1 < samples.length && samples[next]!.chainage < chainage - rounding)
      stations[index - 1]?.samples?.push(samples[next++]!);
    const [from, to] = [samples[next - 1], samples[next]!];
    const back = from && !isAt(to.chainage, chainage) ? (to.chainage - chainage) / (to.chainage - from.chainage) : 0;
    station.samples = [{ chainage, heads: to.heads.map((head, k) => head + back * ((from?.heads[k] ?? head) - head)) }];
  });
}

/** A route as its sheets draw it. A leg is cut at whatever stands on it, and evenly if it is longer than a sheet. */
export function stretchOf(route: Route, scales: Scales, withHeads: boolean, words: Words): Stretch {
  const { book } = words;
  const { profile: points = [], legs = [], stretches = [] } = route.tables;
  const turns = numbered(
    route.tables.turns?.filter(({ turn }) => turn !== 0),
    said(phrases.turnMark, book),
  );
  const callouts = calloutsOf(route, words);
  const labelled = callouts.map(({ chainage }) => chainage);
  const lines = withHeads ? linesOf(route, words) : [];
  let lastNamed = -Infinity;

  /** A picket is left out where it would run into a neighbour's name. */
  function nameAt(chainage: number): string {
    const crowds = (other: number): boolean =>
      !isAt(other, chainage) && (1000 * Math.abs(other - chainage)) / scales.along < picketWidth;
    const roomy =
      points.length <= 30 && chainage >= 0 && !crowds(lastNamed) && !turns.some((turn) => crowds(turn.chainage));
    if (roomy) lastNamed = chainage;
    return [
      ...(roomy ? [book.word('picket') + picketOf(chainage, book.language)] : []),
      ...textsAt(turns, chainage),
    ].join(' ');
  }

  function stationAt(chainage: number, from: ProfilePoint, to: ProfilePoint): Station {
    const share = (chainage - from.chainage) / (to.chainage - from.chainage);
    const between = (id: 'ground' | 'undersideLevel'): number => from[id] + share * (to[id] - from[id]);
    return {
      name: nameAt(chainage),
      callout: textsAt(callouts, chainage).join(', '),
      chainage,
      groundLevel: between('ground'),
      // Low, as in the table, so that a pipe laid to the printed level keeps its cover.
      invertLevel: Math.floor(100 * between('undersideLevel') + 1e-6) / 100,
      invertDepth: between('ground') - between('undersideLevel'),
    };
  }

  // The two points of a break have no leg between them.
  const ends = points
    .slice(1)
    .flatMap((to, i) => (to.chainage > points[i]!.chainage ? [{ from: points[i]!, to }] : []));
  const stretch: Stretch = { stations: [], reaches: [], shafts: false, lines };
  ends.forEach(({ from, to }, index) => {
    const { pipe, slope, beddingDepth } = legs[index]!;
    const { outerDiameter = 0 } = stretches.find((other) => other.pipe === pipe) ?? {};
    const length = to.chainage - from.chainage;
    const parts = Math.ceil(length / longestReach(scales));
    const even = Array.from({ length: parts - 1 }, (_, part) => from.chainage + (length * (part + 1)) / parts);
    const cuts = [...even, ...labelled.filter((at) => at > from.chainage && at < to.chainage - rounding), to.chainage];
    if (index === 0) stretch.stations.push(stationAt(from.chainage, from, to));
    for (const cut of cuts.sort((a, b) => a - b)) {
      const near = stretch.stations.at(-1)!;
      if (isAt(near.chainage, cut)) continue;
      const far = stationAt(cut, from, to);
      stretch.stations.push(far);
      stretch.reaches.push({
        pipe,
        startInvert: near.invertLevel,
        endInvert: far.invertLevel,
        bore: outerDiameter,
        length: cut - near.chainage,
        slope: -slope,
        beddingDepth,
        groundwaterDepth: from.groundwaterDepth,
      });
    }
  });
  addSamples(
    stretch.stations,
    Array.from(route.series.chainage ?? [], (chainage, i) => ({
      chainage,
      heads: lines.map(({ heads }) => heads[i]!),
    })),
  );
  return stretch;
}
