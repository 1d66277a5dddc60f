import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useWords } from '../../components/context.ts';
import { said } from '../../locales/phrases.ts';
import type { Point } from '../parts.tsx';
import { aimed, wholeMap } from './camera.ts';
import { useGestures, type Handling } from './gestures.ts';
import words from './map.words.ts';
import { MapIcon } from './MapIcon.tsx';

/** The strip under a map, which its legend shares with the buttons that magnify it. */
export const stripHeight = 44;

interface Props extends Handling {
  title: string;
  /** The first step in from the whole map goes towards this, so that any place is reached without dragging. */
  focus?: Point;
  /** What a step out from the whole map does, if anything. */
  onWiden?: () => void;
  /** On the same sheet as the map, so that a picture of the map has it too. */
  legend?: ComponentChildren;
  legendHeight?: number;
  /** In place of the legend. */
  hint?: string;
  children: ComponentChildren;
}

function ZoomButtons({ frame, camera, focus, onWiden }: Props): JSX.Element {
  const { book } = useWords();
  const { zoom, at } = camera!.value;
  const aim = (factor: number, towards: Point) => (): unknown => (camera!.value = aimed(factor * zoom, towards, frame));
  const actions = [
    ['zoomOut', zoom > 1 ? aim(0.5, at) : onWiden],
    ['zoomIn', aim(2, (zoom === 1 && focus) || at)],
    ['whole', zoom > 2 ? () => (camera!.value = wholeMap) : undefined],
  ] as const;
  return (
    <div class="zoom">
      {actions.map(([id, act]) => (
        <button
          key={id}
          type="button"
          class="quiet square"
          name={`map.${id}`}
          aria-label={said(words[id], book)}
          title={said(words[id], book)}
          disabled={!act}
          hidden={id === 'whole' && !act}
          onClick={act}
        >
          <MapIcon icon={id} />
        </button>
      ))}
    </div>
  );
}

/** The sheet of a map, with its legend and its buttons. */
export function Viewport(props: Props): JSX.Element {
  const { title, frame, camera, legend, legendHeight = stripHeight, hint, children } = props;
  const sheet = useRef<SVGSVGElement>(null);
  const gestures = useGestures(sheet, props);
  return (
    <div class={camera && camera.value.zoom > 1 ? 'map magnified' : 'map'}>
      <svg
        ref={sheet}
        class="drawing fluid"
        viewBox={`0 0 ${frame.width} ${frame.height + legendHeight}`}
        role="img"
        aria-label={title}
        {...gestures}
      >
        <svg {...frame}>{children}</svg>
        {!hint && <g transform={`translate(0 ${frame.height})`}>{legend}</g>}
      </svg>
      {camera && (
        <p class="hint" role="status">
          {hint}
        </p>
      )}
      {camera && <ZoomButtons {...props} />}
    </div>
  );
}
