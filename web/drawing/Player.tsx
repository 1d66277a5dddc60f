import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { useWords } from '../components/context.ts';

const frameMilliseconds = 60;

export interface Playback {
  frame: number;
  count: number;
  /** The frame's time, in words. */
  moment: string;
  playing: boolean;
  setPlaying: (playing: boolean) => void;
  setFrame: (frame: number) => void;
}

/** Steps through the frames of a simulation, round and round. */
export function usePlayback(frameTime: ArrayLike<number>): Playback {
  const [wanted, setFrame] = useState(0);
  const [playing, setPlaying] = useState(false);
  const count = frameTime.length;
  const frame = Math.min(wanted, count - 1);
  // A layout effect, so that no tick comes between a pause and the next paint.
  useLayoutEffect(() => {
    if (!playing) return undefined;
    const timer = setInterval(() => setFrame((now) => (now + 1) % count), frameMilliseconds);
    return () => clearInterval(timer);
  }, [playing, count]);
  const moment = useWords().book.measure(frameTime[frame] ?? 0, 'time');
  return { frame, count, moment, playing, setPlaying, setFrame };
}

/** `children` stand after the slider. */
export function Player(props: Playback & { children?: ComponentChildren }): JSX.Element {
  const { frame, count, moment, playing, setPlaying, setFrame, children } = props;
  const { book, ui } = useWords();
  const label = playing ? ui.drawing.pause : ui.drawing.play;
  return (
    <div class="player">
      <button type="button" class="quiet square" aria-label={label} title={label} onClick={() => setPlaying(!playing)}>
        <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
          <path fill="currentColor" d={playing ? 'M7 5h2v14H7ZM15 5h2v14h-2Z' : 'M7 5l12 7-12 7Z'} />
        </svg>
      </button>
      <input
        type="range"
        name="frame"
        aria-label={book.name('frameTime')}
        aria-valuetext={moment}
        max={count - 1}
        value={frame}
        onInput={(event) => (setPlaying(false), setFrame(event.currentTarget.valueAsNumber))}
      />
      {children}
    </div>
  );
}
