import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import { Chart, type Curve } from '../../components/Chart.tsx';
import { useWords } from '../../components/context.ts';
import type { ViewOf } from '../../view/view.ts';

const frameMilliseconds = 60;

/** The envelopes over the profile, with the wave at one moment. */
function Sketch({ answer: { series } }: { answer: AnswerOf<'surge-simulation'> }): JSX.Element {
  const { book, ui } = useWords();
  const { chainage = [], frameChainage = [], frameTime = [], frameHead } = series;
  const [wanted, setFrame] = useState(0);
  const [playing, setPlaying] = useState(false);
  const frame = Math.min(wanted, frameTime.length - 1);
  // A layout effect, so that no tick comes between a pause and the next paint.
  useLayoutEffect(() => {
    if (!playing) return undefined;
    const timer = setInterval(() => setFrame((now) => (now + 1) % frameTime.length), frameMilliseconds);
    return () => clearInterval(timer);
  }, [playing, frameTime.length]);

  const moment = book.measure(frameTime[frame] ?? 0, 'time');
  const width = frameChainage.length;
  const along = (id: 'maxHead' | 'minHead' | 'elevation' | 'allowedHead'): Curve[] =>
    series[id] ? [{ x: chainage, y: series[id], label: book.name(id) }] : [];
  const wave = {
    x: frameChainage,
    y: frameHead?.subarray(frame * width, (frame + 1) * width) ?? [],
    label: `t = ${moment}`,
  };
  return (
    <>
      <Chart
        spec={{
          title: ui.drawing.envelope,
          x: { id: 'chainage', quantity: 'length' },
          y: { id: 'frameHead', quantity: 'head' },
          curves: [wave, ...along('maxHead'), ...along('minHead'), ...along('elevation'), ...along('allowedHead')],
        }}
      />
      <div class="player">
        <button type="button" onClick={() => setPlaying(!playing)}>
          {playing ? ui.drawing.pause : ui.drawing.play}
        </button>
        <input
          type="range"
          name="frame"
          aria-label={book.name('frameTime')}
          aria-valuetext={moment}
          max={frameTime.length - 1}
          value={frame}
          onInput={(event) => (setPlaying(false), setFrame(event.currentTarget.valueAsNumber))}
        />
      </div>
    </>
  );
}

const goals: Partial<Record<string, 'safeEventTime' | 'leastAirVolume'>> = {
  'event-time': 'safeEventTime',
  'air-volume': 'leastAirVolume',
};

export default {
  background: 'on-demand',
  headline: (form) => {
    const goal = goals[form.entry('find').text];
    return goal ? ['maxPressure', goal] : ['maxPressure', 'minPressure'];
  },
  Sketch,
  charts: ({ series }, { book, ui }) => [
    {
      title: ui.charts.heads,
      x: { id: 'time', quantity: 'time' },
      y: { id: 'frameHead', quantity: 'head' },
      curves: (['deviceHead', 'probeHead'] as const).map((id) => ({
        x: series.time ?? [],
        y: series[id] ?? [],
        label: book.name(id),
      })),
    },
  ],
} satisfies ViewOf<'surge-simulation'>;
