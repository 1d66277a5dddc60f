import { max } from 'd3-array';
import type { JSX } from 'preact';
import { useWords } from '../../../components/context.ts';
import { lineOf, spotOf, squareOf, type Shot } from '../../../drawing/map/camera.ts';
import { bearingOf, Captions, widthOf } from '../../../drawing/map/lettering.tsx';
import { distanceTo, pointOf } from '../../../drawing/map/scene.ts';
import { titled } from '../../../drawing/map/bands.ts';
import { said } from '../../../locales/phrases.ts';
import { captionsOf, discRadius, dotRadius } from './captions.ts';
import words from './map.words.ts';
import type { Plan } from './plan.ts';
import type { Readings } from './readings.ts';
import { flowOf } from './remarks.ts';

export interface Drawn {
  plan: Plan;
  shot: Shot;
  readings?: Readings;
}

const arrow = 'M6 0l-11 -5l3 5l-3 5Z';
const valve = 'M-7 -6v12l14 -12v12Z';
const symbols: Partial<Record<string, string>> = {
  pipe: '',
  pump: 'M-8 0a8 8 0 1 0 16 0a8 8 0 1 0 -16 0M8 0l-12 -7v14Z',
  'check-valve': 'M-6 -6v12l11 -6ZM5 -6v12',
};
const flame = 'm9 -21q7 6 7 11a5.5 5.5 0 0 1 -11 0q0 -3 2 -5q1 2 2 2q1 -4 0 -8Z';

function Link({ plan, shot, readings, index, widest }: Drawn & { index: number; widest: number }): JSX.Element {
  const link = plan.links[index]!;
  const reading = readings?.links.get(link.id);
  const lacking = link.lacks.length > 0;
  const shut = reading?.shut ?? link.closed;
  const colour = `var(--${reading?.failed ? 'bad' : lacking ? 'doubt' : shut ? 'edge' : 'accent'})`;
  const bore = reading?.bore ?? link.bore;
  const symbol = symbols[link.linkKind] ?? valve;
  const [from, to] = shot.ends[index]!;
  const long = distanceTo(shot.points[from]!, shot.points[to]!) > 36;
  const middle = `translate(${spotOf(pointOf(shot, { kind: 'link', index }))}) rotate(${bearingOf(shot, index).toFixed(1)})`;
  const backwards = reading !== undefined && reading.flow < 0;
  return (
    <g data-link={link.id} data-state={reading?.failed ? 'failed' : lacking ? 'lacking' : undefined}>
      <path
        d={lineOf(shot, index)}
        stroke={colour}
        stroke-width={bore && !shut ? 1 + (3 * bore) / widest : 2}
        stroke-dasharray={lacking ? '6 4' : shut ? '2 4' : undefined}
      />
      {symbol && <path class="hollow" d={symbol} transform={middle} stroke={colour} stroke-width={1.5} />}
      {!symbol && long && reading && !shut && flowOf(reading) > 0 && (
        <path
          data-result
          data-towards={backwards ? link.from : link.to}
          d={arrow}
          transform={backwards ? `${middle} scale(-1)` : middle}
          fill={colour}
        />
      )}
      {link.id === readings?.brokenLink && <path class="force" d="M-6 -6l12 12m0 -12l-12 12" transform={middle} />}
    </g>
  );
}

function Node({ plan, shot, readings, index, disc }: Drawn & { index: number; disc: boolean }): JSX.Element {
  const { id, nodeKind, lacks } = plan.nodes[index]!;
  const [x, y] = shot.points[index]!;
  const failed = readings?.nodes.get(id)?.failed;
  const lacking = lacks.length > 0;
  const filled = failed || id === readings?.critical;
  const colour = `var(--${failed ? 'bad' : lacking ? 'doubt' : 'accent'})`;
  const radius = disc ? discRadius : dotRadius;
  const outline = { stroke: colour, 'stroke-width': 1.6, 'stroke-dasharray': lacking ? '3 2' : undefined };
  return (
    <g data-node={id} data-state={failed ? 'failed' : lacking ? 'lacking' : undefined}>
      {nodeKind === 'junction' ? (
        <circle cx={x} cy={y} r={radius} fill={filled ? colour : 'var(--card)'} {...outline} />
      ) : (
        <path class="water" d={squareOf(shot, index, Math.max(6, radius))} {...outline} />
      )}
      {disc && (
        <text x={x} y={y + 4.3} class={filled ? 'small middle hollow' : 'small middle'}>
          {id || '?'}
        </text>
      )}
      {id === readings?.fireNode && <path class="bad halo" d={`M${shot.spots[index]}${flame}`} />}
    </g>
  );
}

/** A network with room for its figures: each pipe with its size, flow and direction, and each node with its head. */
export function Detailed(drawn: Drawn): JSX.Element {
  const { plan, shot, readings } = drawn;
  const { captions, discs } = captionsOf(plan, shot, readings, useWords().book);
  const widest = max(shot.linksInSight, (k) => readings?.links.get(plan.links[k]!.id)?.bore ?? plan.links[k]!.bore);
  return (
    <>
      {shot.linksInSight.map((index) => (
        <Link key={index} {...drawn} index={index} widest={widest ?? 1} />
      ))}
      {shot.nodesInSight.map((index) => (
        <Node key={`node ${index}`} {...drawn} index={index} disc={discs.has(index)} />
      ))}
      <g data-result>
        <Captions captions={captions} />
      </g>
    </>
  );
}

export function DetailedLegend(): JSX.Element {
  const { book } = useWords();
  const flow = titled(said(words.flow, book), 'flow', book);
  return (
    <>
      <circle cx={22} cy={13} r={5} class="hollow" stroke="var(--accent)" stroke-width={1.6} />
      <text x={34} y={17} class="small" font-weight={700}>
        {titled(book.name('freeHead'), 'head', book)}
      </text>
      <path d={arrow} transform="translate(22 31)" fill="var(--accent)" />
      <text x={34} y={35} class="small">
        {flow}
      </text>
      <text x={44 + widthOf({ text: flow })} y={35} class="small">
        {`⌀ ${titled(said(words.size, book), 'size', book)}`}
      </text>
    </>
  );
}
