import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import type { ListedPipe } from '../form/pipes.ts';

/** PN is in bar, whatever the reader's units. */
export const classLabel = (pressureClass: number, book: Phrasebook): string =>
  `PN\u00a0${book.figure(pressureClass / 1e5, 'number')}`;

/** By its nominal size if it is sold by one, else by its outer diameter in mm. */
export const diameterLabel = ({ dn, outerDiameter }: ListedPipe, book: Phrasebook): string =>
  dn ? `DN\u00a0${dn}` : book.withUnits(() => 'mm').figure(outerDiameter, 'size');

/** What tells a pipe from the others of its material and diameter. */
export function seriesLabel(pipe: ListedPipe, book: Phrasebook): string {
  const wall = book.withUnits(() => 'mm').measure(pipe.wall, 'size');
  const parts = pipe.gravity
    ? [book.choice('range', pipe.range), !pipe.ringStiffness && wall]
    : [
        pipe.sdr ? `SDR\u00a0${book.figure(pipe.sdr, 'number')}` : wall,
        pipe.pressureClass ? classLabel(pipe.pressureClass, book) : pipe.sdr && wall,
      ];
  return parts.filter(Boolean).join(' · ');
}

/** One option for each diameter of these pipes. */
export const diametersOf = (pipes: readonly ListedPipe[], book: Phrasebook): [id: string, text: string][] => [
  ...new Map(pipes.map((pipe) => [String(pipe.outerDiameter), diameterLabel(pipe, book)])),
];
