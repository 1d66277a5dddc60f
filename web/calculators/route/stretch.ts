import type { AnswerOf } from '../../../wasm/types.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import type { Crossing, Fitting, HeadLine, Station, Stretch, SymbolId } from '../../drawing/profile/sheets/stretch.ts';
import { fixed } from '../../drawing/profile/sheets/plotting.ts';
import { said, type Phrase } from '../../locales/phrases.ts';
import type { ProfilePoint } from './places.ts';
import { markingsOf } from './specification.ts';
import phrases from './tables.words.ts';

type Route = AnswerOf<'route'>;

/** As in the tables, so that a pipe laid to a printed level keeps its cover, and no clearance is overstated. */
const downToCentimetre = (metres: number): number => Math.floor(100 * metres + 1e-6) / 100;

/** By their rows in their own tables. */
function fittingsOf({ tables, inputs, values }: Route, book: Phrasebook): Fitting[] {
  const { zones = [], controlValves = [] } = tables;
  const numbered = (rows: readonly { chainage: number }[] = [], symbol: SymbolId, mark: Phrase): Fitting[] =>
    rows.map(({ chainage }, index) => ({ chainage, symbol, mark: `${said(mark, book)}${index + 1}` }));
  return [
    ...zones.slice(1).map(({ chainage, zoneSupply }): Fitting => {
      return {
        chainage,
        symbol: zoneSupply === 'tank' ? 'tank' : 'reducing',
        mark: book.choice('zoneSupply', zoneSupply),
      };
    }),
    ...controlValves
      .filter(({ duty }) => duty !== 'break-tank' && duty !== 'reducing')
      .map(({ chainage, duty }): Fitting => ({ chainage, symbol: 'control', mark: book.choice('duty', duty) })),
    ...(values.vesselSize
      ? [
          {
            chainage: inputs.points[0]!.chainage,
            symbol: 'tank',
            mark: said(phrases.vesselMark, book, { volume: values.vesselSize }),
          } as const,
        ]
      : []),
    ...inputs.points.flatMap(({ chainage, drawOff }): Fitting[] =>
      drawOff ? [{ chainage, symbol: 'branch', mark: said(phrases.drawOffMark, book, { flow: drawOff }) }] : [],
    ),
    ...numbered(tables.lineValves, 'valve', phrases.valveMark),
    ...numbered(tables.airValves, 'vent', phrases.ventMark),
    ...numbered(tables.drains, 'drain', phrases.drainMark),
    ...numbered(tables.blocks, 'block', phrases.blockMark),
    ...numbered(tables.slopeAnchors, 'block', phrases.anchorMark),
  ];
}

function crossingsOf({ tables, inputs }: Route, book: Phrasebook): Crossing[] {
  return (tables.crossings ?? []).map(
    ({ chainage, crossing, crossingLevel, clearance, casingPipe, fromChainage, endChainage }) => {
      const name = said(phrases.crossed, book, {
        crossing,
        level: fixed(crossingLevel, 2, book),
        clearance: fixed(downToCentimetre(clearance), 2, book),
      });
      return {
        chainage,
        width: inputs.points.find((point) => point.chainage === chainage)?.crossingWidth ?? 0,
        level: crossingLevel,
        underground: crossing === 'utility',
        text: casingPipe
          ? said(phrases.cased, book, { name, pipe: casingPipe, length: String(Math.ceil(endChainage - fromChainage)) })
          : name,
        ...(casingPipe && { casing: [fromChainage, endChainage] as const }),
      };
    },
  );
}

function linesOf({ series }: Route, book: Phrasebook): HeadLine[] {
  const lines = [
    { layer: 'grade', name: said(phrases.gradeLine, book), heads: series.head },
    { layer: 'shut-in', name: book.choice('state', 'shut-in'), heads: series.shutInHead },
    { layer: 'surge', name: book.name('maxHead'), heads: series.maxHead },
    { layer: 'surge', name: book.name('minHead'), heads: series.minHead },
  ] as const;
  return lines.flatMap(({ heads, ...line }) => (heads ? [{ ...line, heads }] : []));
}

/** Of a point that the design has added between two of the survey's, where either is graded. */
function naturalBetween({ inputs: { points } }: Route, { chainage, ground }: ProfilePoint): number | undefined {
  const next = points.findIndex((point) => point.chainage > chainage);
  const [from, to] = [points[next - 1], points[next]];
  if (!from || !to || (from.naturalLevel ?? to.naturalLevel) === undefined) return undefined;
  const [near, far] = [from, to].map((point) => point.ground - (point.naturalLevel ?? point.ground)) as [
    number,
    number,
  ];
  return ground - near - ((far - near) * (chainage - from.chainage)) / (to.chainage - from.chainage);
}

/** A route as its sheets draw it. */
export function stretchOf(route: Route, withHeads: boolean, book: Phrasebook): Stretch {
  const { profile: points = [], legs = [], stretches = [], turns = [] } = route.tables;
  const names = new Map(
    turns
      .filter(({ turn }) => turn !== 0)
      .map(({ chainage, turn, turnSide }, index) => {
        const side = turnSide ? said(phrases[`${turnSide as 'left' | 'right'}Mark`], book) : '';
        return [
          chainage,
          { mark: `${said(phrases.turnMark, book)}${index + 1}`, angle: book.measure(Math.abs(turn), 'angle') + side },
        ];
      }),
  );
  function stationOf(point: ProfilePoint): Station {
    const { chainage, ground, undersideLevel, name } = point;
    const turn = names.get(chainage);
    return {
      name: [name ?? turn?.mark, turn?.angle].filter(Boolean).join(' '),
      plain: !turn,
      chainage,
      groundLevel: ground,
      naturalLevel: point.surveyRow ? point.naturalLevel : naturalBetween(route, point),
      invertLevel: downToCentimetre(undersideLevel),
      invertDepth: ground - undersideLevel,
    };
  }
  // The two points of a break have no leg between them.
  const ends = points
    .slice(1)
    .flatMap((to, i) => (to.chainage > points[i]!.chainage ? [{ from: points[i]!, to }] : []));
  const diameters = new Map(stretches.map(({ pipe, outerDiameter }) => [pipe, outerDiameter]));
  const markings = markingsOf(route, book);
  return {
    stations: [stationOf(points[0]!), ...ends.map(({ to }) => stationOf(to))],
    reaches: ends.map(({ from, to }, index) => {
      const { pipe, slope, beddingDepth } = legs[index]!;
      return {
        pipe,
        marking: markings.get(pipe),
        startInvert: downToCentimetre(from.undersideLevel),
        endInvert: downToCentimetre(to.undersideLevel),
        bore: diameters.get(pipe) ?? 0,
        length: to.chainage - from.chainage,
        slope: -slope,
        beddingDepth,
        groundwaterDepth: from.groundwaterDepth,
      };
    }),
    shafts: false,
    fittings: fittingsOf(route, book),
    crossings: crossingsOf(route, book),
    headChainages: route.series.chainage,
    lines: withHeads && route.series.chainage ? linesOf(route, book) : [],
  };
}
