import { greatest } from 'd3-array';
import type { AnswerOf } from '../../../../wasm/types.ts';

export type NetworkAnswer = AnswerOf<'network'>;

/** For each design case, the columns that hold it and the check of its heads. */
const regimes = {
  peak: { pressure: 'pressure', flow: 'flow', check: 'free-head' },
  fire: { pressure: 'pressureInFire', flow: 'flowInFire', check: 'fire-head' },
  emergency: { pressure: 'pressureInEmergency', flow: 'flowInEmergency', check: 'emergency-head' },
} as const;

export type Regime = keyof typeof regimes;

export interface NodeReading {
  /** Absent at a source, and where no water reaches. */
  freeHead?: number;
  pressure?: number;
  /** Of a source's water. */
  level?: number;
  failed: boolean;
}

export interface LinkReading {
  flow: number;
  shut: boolean;
  bore?: number;
  dn?: number;
  secondDn?: number;
  /** These two are known for the peak hour alone. */
  velocity?: number;
  headLoss?: number;
  failed: boolean;
}

/** What an answer says of each place in one design case, by its name. */
export interface Readings {
  regime: Regime;
  nodes: Map<string, NodeReading>;
  links: Map<string, LinkReading>;
  critical?: string;
  fireNode?: string;
  brokenLink?: string;
}

export const regimesOf = ({ tables }: NetworkAnswer): Regime[] =>
  tables.regimes?.map(({ regime }) => regime as Regime) ?? [];

/** The remedy for the node that is farthest short of head, with its design case. */
export function shortfallOf({ checks }: NetworkAnswer): { regime: Regime; node: string; head: number } | undefined {
  const all = checks.flatMap(({ id, remedies }) =>
    remedies
      .filter(({ code }) => code === 'raise-head')
      .map(({ node, head }) => ({
        regime: (['fire', 'emergency'] as const).find((regime) => regimes[regime].check === id) ?? ('peak' as const),
        node: String(node),
        head: Number(head),
      })),
  );
  return greatest(all, ({ head }) => head);
}

/** The case that fails worst, or else the peak hour. */
export const leadRegimeOf = (answer: NetworkAnswer): Regime =>
  (answer.checks.find(({ id }) => id === 'supply')?.remedies[0]?.regime as Regime | undefined) ??
  shortfallOf(answer)?.regime ??
  'peak';

function read({ tables, inputs, checks }: NetworkAnswer, regime: Regime): Readings {
  const { nodes = [], links = [] } = tables;
  const columns = regimes[regime];
  const peak = regime === 'peak';
  // A check names only its worst place. Once the core has failed it, every place beyond its limit is marked.
  const limitOf = (check: string): number | undefined =>
    checks.find(({ id, passed }) => id === check && !passed)?.limit;
  const [tooHigh = Infinity, tooFast = Infinity] = peak ? [limitOf('service-pressure'), limitOf('velocity')] : [];
  const short = new Set(tables.shortNodes?.filter((row) => row.regime === regime).map(({ id }) => id));
  const starved = limitOf('supply') !== undefined;
  // The other cases come as pressures alone. The peak hour has both, and so tells how the one reads as the other.
  const gauge = greatest(nodes, ({ pressure = 0 }) => Math.abs(pressure));
  const headPerPressure = gauge?.pressure ? (gauge.head! - gauge.elevation) / gauge.pressure : 0;

  const ofNodes = nodes.map((node): [string, NodeReading] => {
    const pressure = node[columns.pressure];
    if (node.nodeKind !== 'junction') return [node.id, { level: node.head, failed: false }];
    if (pressure === undefined) return [node.id, { failed: starved }];
    const freeHead = pressure * headPerPressure;
    return [node.id, { freeHead, pressure, failed: short.has(node.id) || pressure > tooHigh }];
  });
  const brokenLink = regime === 'emergency' ? inputs.brokenLink : undefined;
  const ofLinks = links.map((link): [string, LinkReading] => {
    const { id, bore, dn, secondDn, velocity = 0, headLoss, linkKind, status } = link;
    const flow = link[columns.flow] ?? 0;
    const shut = id === brokenLink || (status === 'closed' && flow === 0);
    const failed = velocity > tooFast && ['pipe', 'check-valve'].includes(linkKind);
    return [id, { flow, shut, bore, dn, secondDn, failed, ...(peak && { velocity: link.velocity, headLoss }) }];
  });
  return {
    regime,
    nodes: new Map(ofNodes),
    links: new Map(ofLinks),
    critical: tables.regimes?.find((row) => row.regime === regime)?.dictatingNode,
    fireNode: regime === 'fire' ? inputs.fireNode : undefined,
    brokenLink,
  };
}

const known = new WeakMap<NetworkAnswer, Partial<Record<Regime, Readings>>>();

export function readingsOf(answer: NetworkAnswer, regime: Regime): Readings {
  if (!known.has(answer)) known.set(answer, {});
  return (known.get(answer)![regime] ??= read(answer, regime));
}
