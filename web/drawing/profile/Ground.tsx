import { ticks } from 'd3-array';
import type { JSX } from 'preact';
import { printedNumber } from '../../../wasm/words/numbers.ts';
import { useWords } from '../../components/context.ts';
import { Label, pathThrough } from '../parts.tsx';
import { plotted, widthOf, type Frame, type Spot } from './frame.ts';

/** The levels up the side of a frame, and the chainages under it. */
export function Scales({ frame, ends }: { frame: Frame; ends: readonly [number, number] }): JSX.Element {
  const { book } = useWords();
  const { left, right, top, bottom, x, y, levelAt } = frame;
  const [up, along] = [book.unit('level').factor, book.unit('chainage').factor];
  const levels = ticks(levelAt(bottom - 6) / up, levelAt(top + 8) / up, (bottom - top) / 38);
  // A whole picket goes by its number alone.
  const nameOf = (chainage: number): string => book.measure(chainage, 'chainage').replace(/\+00$/, '');
  const [first, last] = [nameOf(ends[0]), nameOf(ends[1])];
  const [from, to] = [left + widthOf(first), right - widthOf(last)];
  const between = ticks(ends[0] / along, ends[1] / along, (right - left) / (widthOf(last) + 14) / 1.5)
    .map((chainage) => chainage * along)
    .filter((at) => x(at) - widthOf(nameOf(at)) / 2 > from + 4 && x(at) + widthOf(nameOf(at)) / 2 < to - 4);
  return (
    <g class="small scales">
      <path class="grid" d={levels.map((level) => `M${left} ${y(level * up)}H${right}`).join('')} />
      <path class="thin" d={[...ends, ...between].map((at) => `M${x(at)} ${bottom}v4`).join('')} />
      <Label at={[left - 7, top - 7]} align="end">
        {book.unitLabel('level')}
      </Label>
      {levels.map((level) => (
        <Label key={level} at={[left - 7, y(level * up) + 4]} align="end">
          {printedNumber(level, book.language).replace(/\s/, '')}
        </Label>
      ))}
      <Label at={[left - 8, bottom + 15]}>{first}</Label>
      {between.map((at) => (
        <Label key={at} at={[x(at), bottom + 15]} align="middle">
          {nameOf(at)}
        </Label>
      ))}
      {ends[1] > ends[0] && (
        <Label at={[right + 8, bottom + 15]} align="end">
          {last}
        </Label>
      )}
    </g>
  );
}

export function Ground({ frame, ground }: { frame: Frame; ground: readonly Spot[] }): JSX.Element {
  const surface = plotted(frame, ground);
  const { bottom } = frame;
  return (
    <>
      <path class="soil" d={pathThrough([[surface[0]![0], bottom], ...surface, [surface.at(-1)![0], bottom]], true)} />
      <path class="thin" data-part="ground" d={pathThrough(surface)} />
    </>
  );
}
