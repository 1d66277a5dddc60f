import type { AnswerOf, CalculatorId, Inputs, Row } from '../../../wasm/types.ts';

export interface Opener {
  calculator: CalculatorId;
  /** Tells apart two cases of one calculator: a choice of its `field`. */
  kind?: { field: string; id: string };
  inputs: Inputs;
}

type Route = AnswerOf<'route'>;

const pick = (from: object, ids: string): Row =>
  Object.fromEntries(Object.entries(from).filter(([id]) => ids.split(' ').includes(id)));

const spanning = <T extends { chainage: number }>(rows: readonly T[] | undefined, chainage: number): T | undefined =>
  rows?.filter((row) => row.chainage <= chainage).at(-1);

/** By its sizes and its class, which serve a maker's pipe as well as the catalogue's. */
const pipeAt = ({ tables }: Route, chainage: number, more = ''): Row =>
  pick(spanning(tables.stretches, chainage) ?? {}, `material outerDiameter wall ${more}`);

function ofLeg(route: Route, chainage: number): Opener[] {
  const { inputs, tables } = route;
  const leg = spanning(tables.legs, chainage);
  if (!leg) return [];
  const friction = 'localLossShare temperature density frictionLaw roughness hazenWilliamsC kinematicViscosity';
  const hydraulics = { ...pipeAt(route, chainage), ...pick(leg, 'flow length'), ...pick(inputs, friction) };
  const burial = {
    ...pipeAt(route, chainage, 'pressureClass'),
    ...pick(leg, 'cover pressure nativeSoil backfill traffic groundwaterHead'),
    ...pick(inputs, 'compaction supervision lagFactor maxDeflection flotationFactor temperature'),
    // Its default depends on the design, and the result always holds the one that was used.
    vacuum: inputs.allowedVacuum!,
  };
  return [
    { calculator: 'pressure-pipe', inputs: hydraulics },
    ...(leg.nativeSoil ? [{ calculator: 'buried-pipe', inputs: burial } as const] : []),
  ];
}

function ofFittings({ inputs, tables }: Route, chainage: number): Opener[] {
  const here = <T extends { chainage: number }>(rows: readonly T[] = []): T[] =>
    rows.filter((row) => row.chainage === chainage);
  const ofBlock =
    'fitting outerDiameter angle inclineIn inclineOut branchDiameter smallDiameter axisDepth submerged soilBearing testPressure';
  return [
    ...here(tables.blocks).map((block): Opener => {
      const own = block.fitting === 'vertical-bend' ? 'concreteUnitWeight' : 'wallGap';
      return {
        calculator: 'thrust-block',
        kind: { field: 'fitting', id: block.fitting },
        inputs: { ...pick(block, ofBlock), ...pick(inputs, `safetyFactor ${own}`) },
      };
    }),
    ...here(tables.airValves).map((vent): Opener => ({
      calculator: 'air-valve',
      inputs: { ...pick(vent, 'bore drainingVelocity'), fillingVelocity: 0, ...pick(inputs, 'airVelocity') },
    })),
    ...here(tables.drains).map((drain): Opener => ({
      calculator: 'draining',
      inputs: {
        ...pick(drain, 'bore outletBore length fall secondLength secondFall'),
        ...pick(inputs, 'outletLength outletZeta allowedDrainTime airVelocity'),
      },
    })),
  ];
}

function ofTest(route: Route, chainage: number): Opener[] {
  const section = spanning(route.tables.testSections, chainage);
  const stretch = route.tables.stretches?.find(({ pipe }) => pipe === section?.pipe);
  if (!section || !stretch) return [];
  const pipe = pipeAt(route, stretch.chainage, 'pressureClass');
  return [
    { calculator: 'pressure-test', inputs: { ...pipe, length: section.length, pressure: section.workingPressure } },
  ];
}

function ofSurge({ inputs, tables }: Route, chainage: number): Opener[] {
  const { surgeCases = [], surgeSections = [], surgeAirValves: airValves, profile = [], legs = [] } = tables;
  const along = legs.reduce((sum, leg) => sum + (leg.chainage < chainage ? leg.length : 0), 0);
  return surgeCases.map(({ airVolume, ...run }) => ({
    calculator: 'surge-simulation',
    kind: { field: 'event', id: run.event },
    inputs: {
      ...run,
      ...(run.event === 'valve-closure' && { flowLaw: inputs.valve ?? 'gate', ...pick(inputs, 'valveCurve') }),
      ...(airVolume !== undefined && { protection: 'air-vessel', airVolume, ...pick(inputs, 'polytropicExponent') }),
      ...(run.event === 'pump-trip' && airValves && { airValves, ...pick(inputs, 'dischargeCoefficient') }),
      ...pick(inputs, 'temperature density allowedVacuum'),
      surgeAllowance: Math.min(...(tables.stretches ?? []).map(({ surgeAllowance }) => surgeAllowance)),
      startElevation: profile[0]?.axisLevel ?? 0,
      sections: surgeSections,
      probeChainage: along,
    },
  }));
}

/** Every calculator that has something to say of a survey point, with that point's inputs. */
export const openersAt = (route: Route, chainage: number): Opener[] =>
  [ofLeg, ofFittings, ofTest, ofSurge].flatMap((of) => of(route, chainage));
