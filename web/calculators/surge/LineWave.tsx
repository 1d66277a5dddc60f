import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { Chart, type Curve } from '../../components/Chart.tsx';
import { useWords } from '../../components/context.ts';
import { Player, usePlayback } from '../../drawing/Player.tsx';

/** The envelopes over the profile, with the wave at one moment. */
export function LineWave({
  answer: { series },
}: {
  answer: Pick<AnswerOf<'surge-simulation'>, 'series'>;
}): JSX.Element {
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
