import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { Chart, type Curve } from '../../components/Chart.tsx';
import { useWords } from '../../components/context.ts';
import { Player, usePlayback } from '../../drawing/Player.tsx';
import type { ViewOf } from '../../view/view.ts';

/** The envelopes over the profile, with the wave at one moment. */
function Sketch({ answer: { series } }: { answer: AnswerOf<'surge-simulation'> }): JSX.Element {
  const { book, ui } = useWords();
  const { chainage = [], frameChainage = [], frameTime = [], frameHead } = series;
  const playback = usePlayback(frameTime);
  const { frame, moment } = playback;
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
      <Player {...playback} />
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
