import { blockHeights, margins } from '../paper/titleBlock.ts';
import type { Block } from '../working/blocks.ts';
import type { Chapter } from './note.ts';

// Browsers cannot put a different frame on each printed page, nor number the pages alike, so a note is cut into pages here.

export interface Page {
  blocks: Block[];
  /** Of its type, against the usual. */
  scale: number;
}

/** mm. The text stands clear of the frame and of the title block. */
export const textMargins = { left: 25, right: 10, top: 10 };
export const footOf = (framed: boolean, first: boolean): number =>
  framed ? margins.others + blockHeights[first ? 5 : 6] + 4 : 17;

const pixelsPerMm = 96 / 25.4;
/** mm. A printer lays text out a little otherwise than a screen. */
const slack = 3;
const roomOf = (framed: boolean, first: boolean): number =>
  (297 - textMargins.top - footOf(framed, first) - slack) * pixelsPerMm;

/** From 10.5 pt down to 7.5 pt. */
const scales = [1, 0.95, 0.9, 0.86, 0.82, 0.78, 0.75, 0.72];
/** Of a first page that will not fit at any. */
const overflowing = 0.86;

const heightOf = (element: Element): number => element.getBoundingClientRect().height;

const itemSelectors: Partial<Record<Block['kind'], string>> = {
  list: 'li',
  table: 'tbody > tr',
  working: '.working > li',
};

function partOf(block: Block, from: number, to: number): Block {
  if (block.kind === 'list')
    return { ...block, items: block.items.slice(from, to), first: block.first && block.first + from };
  if (block.kind === 'table') return { ...block, rows: block.rows.slice(from, to) };
  return block.kind === 'working' ? { ...block, lines: block.lines.slice(from, to) } : block;
}

const leadsOn = (block?: Block): boolean => ['heading', 'subheading', 'label'].includes(block?.kind ?? '');

/** `element` holds the whole chapter at the width of a page's text, with a child for each block. */
export function pagesOf({ blocks, onePage }: Chapter, element: HTMLElement, framed: boolean, opens: boolean): Page[] {
  const fitsAt = (scale: number): boolean => {
    element.style.setProperty('--scale', String(scale));
    return heightOf(element) <= roomOf(framed, opens);
  };
  const scale = onePage ? (scales.find(fitsAt) ?? overflowing) : 1;
  fitsAt(scale);

  const pages: Page[] = [{ blocks: [], scale }];
  let used: number[] = [];
  const left = (): number =>
    roomOf(framed, opens && pages.length === 1) - used.reduce((sum, height) => sum + height, 0);
  function turn(): void {
    const own = pages.at(-1)!.blocks;
    let count = 0;
    while (count < own.length - 1 && leadsOn(own.at(-1 - count))) count++;
    pages.push({ blocks: own.splice(own.length - count), scale });
    used = used.slice(used.length - count);
  }

  blocks.forEach((block, index) => {
    const child = element.children[index]!;
    const selector = itemSelectors[block.kind];
    const found = selector ? [...child.querySelectorAll(selector)].map(heightOf) : [];
    const items = found.length > 0 ? found : [heightOf(child)];
    // Its headings and its margins, which each part of it has.
    const overhead = heightOf(child) - items.reduce((sum, height) => sum + height, 0);
    for (let from = 0; from < items.length;) {
      const opening = overhead + items[from]! + (items[from + 1] ?? 0);
      if (opening > left() + 0.5 && !pages.at(-1)!.blocks.every(leadsOn)) turn();
      let [to, height] = [from + 1, overhead + items[from]!];
      for (const room = left(); to < items.length && height + items[to]! <= room + 0.5; to++) height += items[to]!;
      pages.at(-1)!.blocks.push(partOf(block, from, to));
      used.push(height);
      from = to;
    }
  });
  return pages;
}
