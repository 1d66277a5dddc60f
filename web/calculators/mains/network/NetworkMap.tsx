import type { ComponentProps, JSX } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { SheetWidth, useWords } from '../../../components/context.ts';
import { lineOf, dotOf, shotOf, wholeMap } from '../../../drawing/map/camera.ts';
import mapWords from '../../../drawing/map/map.words.ts';
import { Scale } from '../../../drawing/map/Scale.tsx';
import { frameOf, sceneOf, type Frame, type Place } from '../../../drawing/map/scene.ts';
import { Viewport } from '../../../drawing/map/Viewport.tsx';
import { said } from '../../../locales/phrases.ts';
import { Crowded, headScaleOf } from './Crowded.tsx';
import { Detailed, DetailedLegend, type Drawn } from './Detailed.tsx';
import words from './map.words.ts';
import { solvedPlan } from './plan.ts';
import { readingsOf, regimesOf, type NetworkAnswer } from './readings.ts';

interface Props extends Drawn, Omit<ComponentProps<typeof Viewport>, 'title' | 'frame' | 'children'> {
  picked?: Place;
  /** It is being drawn on. */
  squared?: boolean;
}

const gridStep = 20;

function Grid({ width, height }: Frame): JSX.Element {
  const rows = Array.from({ length: Math.round(height / gridStep) }, (_, row) => `M10 ${10 + gridStep * row}H${width}`);
  return (
    <path
      d={rows.join('')}
      stroke="var(--edge)"
      stroke-opacity={0.5}
      stroke-width={1.5}
      stroke-dasharray={`0 ${gridStep}`}
      stroke-linecap="round"
    />
  );
}

export function NetworkMap({ plan, shot, readings, picked, squared, ...viewport }: Props): JSX.Element {
  const { book } = useWords();
  const { frame, roomy } = shot;
  const scale = useMemo(() => readings && headScaleOf(readings, book), [readings, book]);
  const network = useMemo(
    () => (roomy ? <Detailed {...{ plan, shot, readings }} /> : <Crowded {...{ plan, shot, readings, scale }} />),
    [plan, shot, readings, scale],
  );
  const title = [said(mapWords.title, book), readings && book.choice('regime', readings.regime)].filter(Boolean);
  return (
    <Viewport
      {...viewport}
      title={title.join('. ')}
      frame={frame}
      legend={scale && (roomy ? <DetailedLegend /> : <Scale {...scale} />)}
    >
      {squared && <Grid {...frame} />}
      {plan.nodes.length === 0 && squared && (
        <text x={frame.width / 2} y={frame.height / 2 + 5} class="middle halo" font-size={16} font-weight={700}>
          {said(words.firstNode, book)}
        </text>
      )}
      {picked && (
        <path
          data-mark="picked"
          d={(picked.kind === 'node' ? dotOf : lineOf)(shot, picked.index)}
          stroke="#f2c230"
          stroke-opacity={0.6}
          stroke-width={picked.kind === 'node' ? 34 : 14}
          stroke-linecap="round"
        />
      )}
      {network}
    </Viewport>
  );
}

/** Paper has no buttons, so a note gets a map of each design case. */
export function NetworkPlates({ answer }: { answer: NetworkAnswer }): JSX.Element {
  const { book } = useWords();
  const plan = solvedPlan(answer);
  const shot = shotOf(sceneOf(plan.nodes, plan.links, frameOf(useContext(SheetWidth))), wholeMap);
  return (
    <div class="plates">
      {regimesOf(answer).map((regime) => (
        <div key={regime}>
          <p class="help">{book.choice('regime', regime)}</p>
          <NetworkMap plan={plan} shot={shot} readings={readingsOf(answer, regime)} />
        </div>
      ))}
    </div>
  );
}
