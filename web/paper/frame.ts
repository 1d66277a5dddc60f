import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { said } from '../locales/phrases.ts';
import { Marks } from './marks.ts';
import { captions } from './paper.words.ts';
import {
  blockHeights,
  blockWidth,
  cellsOf,
  marginBoxes,
  margins,
  type FormNumber,
  type Heading,
} from './titleBlock.ts';

/** Width and height in mm. A4 stands upright, and the others lie. */
export const formats = { A4: [210, 297], A3: [420, 297], A2: [594, 420], A1: [841, 594] } as const;
export type Format = keyof typeof formats;

/** A blank sheet with GOST R 21.101's frame and one of its title blocks. */
export function framedSheet(format: Format, form: FormNumber, heading: Heading, book: Phrasebook): Marks {
  const [width, height] = formats[format];
  const marks = new Marks(width, height);
  const { left, others } = margins;
  const right = width - others;
  marks.rectangle('frame', { left, bottom: others, right, top: height - others });
  const block = { left: right - blockWidth, bottom: others, right, top: others + blockHeights[form] };
  marks.rectangle('frame', block);
  for (const { x, y, width, height, text, size, start } of cellsOf(form, heading, book)) {
    const box = {
      left: block.left + x,
      right: block.left + x + width,
      top: block.top - y,
      bottom: block.top - y - height,
    };
    const atLeft = x < 65;
    marks.rectangle(atLeft ? 'grid' : 'frame', box);
    if (atLeft) marks.line('frame', [box.left, box.bottom], [box.left, box.top]);
    marks.fill(box, text, { size, align: start ? 'start' : 'middle' });
  }
  marks.reserve(block);

  let bottom = others;
  for (const [caption, size] of marginBoxes) {
    marks.rectangle('frame', { left: left - 12, bottom, right: left, top: bottom + size });
    marks.line('frame', [left - 7, bottom], [left - 7, bottom + size]);
    marks.write({
      at: [left - 8.6, bottom + size / 2],
      text: said(caption, book),
      align: 'middle',
      upright: true,
      size: 1.8,
    });
    bottom += size;
  }
  marks.write({ at: [right - 5, 1.8], text: said(captions.format, book, { name: format }), align: 'end', size: 1.8 });
  return marks;
}
