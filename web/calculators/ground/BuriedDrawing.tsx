import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Dimension, Drawing, Label, NamedFigure, spreadAbove } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import words from './buried-pipe.words.ts';

type Answer = AnswerOf<'buried-pipe'>;

const [left, centre, right] = [8, 106, 240];
const [surface, bottom] = [50, 196];

export const bearsTraffic = ({ inputs }: Answer): boolean =>
  inputs.trafficPressure === undefined ? inputs.traffic !== 'none' : inputs.trafficPressure > 0;

/** Seen from behind, astride the trench. */
function Lorry(): JSX.Element {
  return (
    <>
      <rect class="concrete" x={centre - 26} y={surface - 41} width={52} height={26} rx={3} />
      <path class="main" d={`M${centre - 20} ${surface - 8}h40M${centre} ${surface - 15}v7`} />
      {[-25, 14].map((offset) => (
        <rect key={offset} class="solid" x={centre + offset} y={surface - 14} width={11} height={13} rx={2} />
      ))}
    </>
  );
}

/** The covers that pass, on a scale of their own, since they may reach far below the trench. */
function CoverGauge({ values: { minCover, maxCover, cover } }: Pick<Answer, 'values'>): JSX.Element {
  const { book } = useWords();
  const x = 256;
  const y = (depth: number): number => surface + ((bottom - surface) * depth) / (1.1 * Math.max(maxCover ?? 0, cover));
  const [upper = 0, lower = 0] = spreadAbove([y(minCover ?? 0) + 8, y(maxCover ?? 0) + 2], 16, bottom - 2);
  return (
    <>
      <Label at={[x, surface - 8]} tone="small">
        {said(words.gauge, book)}
      </Label>
      <path class="failing" d={box(x, surface, x + 10, bottom)} />
      {minCover === undefined || maxCover === undefined ? (
        <Label at={[x + 15, (surface + bottom) / 2]} tone="bad">
          {said(words.none, book)}
        </Label>
      ) : (
        <>
          <path class="passing" d={box(x, y(minCover), x + 10, Math.max(y(maxCover), y(minCover) + 2))} />
          <Label at={[x + 14, upper]} tone="good">
            {said(words.from, book, { cover: minCover })}
          </Label>
          <Label at={[x + 14, lower]} tone="good">
            {said(words.to, book, { cover: maxCover })}
          </Label>
        </>
      )}
      <path class="solid" d={`M${x - 1} ${y(cover)}l-8 -5v10Z`} />
    </>
  );
}

export function BuriedDrawing({ answer }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { inputs, values, checks } = answer;
  const { cover, outerDiameter, emptyDeflection } = values;
  const scale = Math.min(124 / (cover + outerDiameter), 48 / outerDiameter);
  // A small pipe deep down would be a dot, so it is drawn no smaller than this.
  const radius = Math.max(14, (scale * outerDiameter) / 2);
  const crown = surface + Math.max(3, Math.min(scale * cover, 124 - 2 * radius));
  const axis = crown + radius;
  const [near, far, floor] = [centre - radius - 14, centre + radius + 14, axis + radius + 7];
  const squash = Math.min(emptyDeflection, 0.3);
  const head = inputs.groundwaterHead;
  const water = head === undefined ? bottom : Math.max(surface, axis - ((axis - surface) * head) / values.axisDepth);
  const [soilAt = 0, ringAt = 0] = spreadAbove([Math.max(surface + 20, crown - 26), axis], 33, bottom - 18);
  const deflected = checks.some(({ id, passed }) => id === 'empty-deflection' && !passed);
  const loaded = bearsTraffic(answer);
  return (
    <Drawing title={said(words.drawing, book)} height={bottom + 8}>
      <path class="soil" d={box(left, surface, right, bottom)} />
      <path class="refill" d={box(near, surface, far, floor)} />
      <path class="backfill" d={box(near, Math.max(surface, crown - 14), far, floor)} />
      {water < bottom && <path class="water faint" d={box(left, water, right, bottom)} />}
      {water < bottom && <path class="curve dashed" d={`M${left} ${water}H${far + 4}`} />}
      <path class="outline" d={`M${left} ${surface}H${right}M${near} ${surface}V${floor}H${far}V${surface}`} />
      {loaded && <Lorry />}
      <ellipse
        class="ring"
        cx={centre}
        cy={axis}
        rx={radius * (1 + squash)}
        ry={radius * (1 - squash)}
        stroke-width={2.5}
      />
      {crown - surface > 16 &&
        [-12, 0, 12].map((offset) => (
          <Arrow
            key={offset}
            from={[centre + offset, Math.max(surface + 3, crown - 30)]}
            to={[centre + offset, crown - 3]}
          />
        ))}
      <path class="thin dashed" d={`M${near - 10} ${crown}H${centre}`} />
      <Dimension from={[near - 7, surface]} to={[near - 7, crown]} />
      <Label at={[near - 12, Math.max(surface + 15, (surface + crown) / 2 + 4)]} align="end" tone="strong">
        {book.measure(cover, 'length')}
      </Label>
      <NamedFigure at={[centre + 36, surface - 22]} name={said(loaded ? words.traffic : words.noTraffic, book)}>
        {book.measure(values.trafficPressure, 'load')}
      </NamedFigure>
      <NamedFigure at={[far + 8, soilAt]} name={said(words.soil, book)}>
        {book.measure(values.soilPressure, 'load')}
      </NamedFigure>
      <NamedFigure at={[far + 8, ringAt]} name={said(words.deflection, book)} tone={deflected ? 'bad' : undefined}>
        {book.measure(emptyDeflection, 'share')}
      </NamedFigure>
      <CoverGauge values={values} />
    </Drawing>
  );
}
