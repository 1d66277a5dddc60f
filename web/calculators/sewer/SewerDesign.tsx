import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { Label, pathThrough } from '../../drawing/parts.tsx';
import { plotted, spanOf, widthOf, type Frame, type Spot } from '../../drawing/profile/frame.ts';
import type { Design } from '../../drawing/profile/Profile.tsx';
import type { Words } from '../../form/form.ts';
import { sizeOf } from '../route/spans.ts';
import { Band, bandHeight } from './Band.tsx';

/** On the sheet. Manholes that stood closer on average would be a blot. */
const shaftPitch = 7;
const longestName = 7;

/** The pipes and the manholes with their depths, over a row of sizes and a row of slopes. */
export function sewerDesign({ tables }: AnswerOf<'sewer-line'>, { book }: Words): Design {
  const { profile: manholes = [], sewerReaches: reaches = [] } = tables;

  /** The outline of the reaches from `first` up to `end`. */
  function pipesOf(frame: Frame, first: number, end: number): string {
    const side = (rise: number): Spot[] =>
      reaches.slice(first, end).flatMap(({ startInvert, endInvert, bore }, place): Spot[] => [
        [manholes[first + place]!.chainage, startInvert + rise * bore],
        [manholes[first + place + 1]!.chainage, endInvert + rise * bore],
      ]);
    return pathThrough([...plotted(frame, side(0)), ...plotted(frame, side(1)).reverse()], true);
  }

  function failing(frame: Frame): string {
    const fails = (index: number): boolean => Boolean(reaches[index]?.failedChecks);
    let [path, first] = ['', 0];
    for (let index = 0; index < reaches.length; index++) {
      if (!fails(index)) first = index + 1;
      else if (!fails(index + 1)) path += pipesOf(frame, first, index + 1);
    }
    return path;
  }

  function draw(frame: Frame): JSX.Element {
    const { left, right, bottom, x, y } = frame;
    const edges = manholes.map(({ chainage }) => x(chainage));
    const floorOf = ({ invertLevel, inletLevel = invertLevel }: (typeof manholes)[number]): number =>
      y(Math.min(invertLevel, inletLevel));
    let taken = -Infinity;
    const labelled = manholes.flatMap((manhole, index) => {
      if (edges[index]! < taken) return [];
      const name = manhole.name.length > longestName ? `${manhole.name.slice(0, longestName - 1)}…` : manhole.name;
      const depth = book.figure(manhole.invertDepth, 'length');
      const half = Math.max(widthOf(name), widthOf(depth)) / 2;
      const middle = Math.min(Math.max(edges[index]!, left + half - 4), right + 8 - half);
      if (middle - half < taken) return [];
      taken = middle + half + (manholes.length * shaftPitch > right - left ? 30 : 4);
      return [{ manhole, name, depth, middle }];
    });
    const shafts = manholes.length * shaftPitch > right - left ? labelled.map(({ manhole }) => manhole) : manholes;
    return (
      <>
        <path class="water outline" d={pipesOf(frame, 0, reaches.length)} />
        <path class="bad force" data-part="failing" d={failing(frame)} />
        <path
          class="hollow thin"
          d={shafts
            .map((at) => `M${x(at.chainage) - 2} ${y(at.groundLevel)}V${floorOf(at) + 1}h4V${y(at.groundLevel)}Z`)
            .join('')}
        />
        {labelled.map(({ manhole, name, depth, middle }, index) => (
          <g key={index} class="small">
            <Label at={[middle, y(manhole.groundLevel) - 10]} align="middle">
              {name}
            </Label>
            <text class="middle" x={middle} y={floorOf(manhole) + 17}>
              {depth}
            </text>
          </g>
        ))}
        <Band
          name={reaches.every(({ pipe }) => pipe.includes(' dn')) ? 'DN' : '⌀'}
          top={bottom + 21}
          edges={edges}
          values={reaches.map(({ pipe }) => sizeOf(pipe))}
          write={(size) => book.figure(size, 'number')}
        />
        <Band
          name={['i', book.unitLabel('slope')].filter(Boolean).join(', ')}
          top={bottom + 21 + bandHeight}
          edges={edges}
          values={reaches.map(({ slope }) => slope)}
          write={(slope) => book.figure(slope, 'slope')}
        />
      </>
    );
  }

  return {
    levels: spanOf(manholes.flatMap(({ invertLevel, inletLevel = invertLevel }) => [invertLevel, inletLevel])),
    above: 22,
    below: 22,
    foot: 22 + 2 * bandHeight,
    draw,
  };
}
