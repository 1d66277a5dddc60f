import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import type { Stamp } from '../components/context.ts';
import { said } from '../locales/phrases.ts';
import { captions } from './paper.words.ts';

// GOST R 21.101: form 3 on a drawing, 5 on a text's first sheet, and 6 on the later sheets of either.

export type FormNumber = 3 | 5 | 6;

/** mm */
export const blockWidth = 185;
export const blockHeights = { 3: 55, 5: 40, 6: 15 };
export const margins = { left: 20, others: 5 };

/** In mm from the block's top left corner. */
export interface BlockCell {
  x: number;
  y: number;
  width: number;
  height: number;
  text: string;
  /** Of a capital letter. */
  size: number;
  start?: boolean;
  /** Its text is this sheet's number, or the number of sheets. */
  counts?: 'sheet' | 'sheets';
}

export interface Heading {
  /** Where the sheets go on from others of their set, the set's total is not known. */
  stamp: Stamp & { firstSheet?: number };
  /** Of this document. */
  title: string;
  /** From 1. */
  sheet: number;
  sheets: number;
}

const rowHeight = 5;

function rowOf(index: number, widths: number[], texts: string[], start?: boolean): BlockCell[] {
  return widths.map((width, place) => ({
    x: widths.slice(0, place).reduce((sum, other) => sum + other, 0),
    y: index * rowHeight,
    width,
    height: rowHeight,
    text: texts[place] ?? '',
    size: 1.8,
    start: start && place < 2,
  }));
}

function leftPart(form: FormNumber, stamp: Stamp, book: Phrasebook): BlockCell[] {
  const changes = form === 3 ? 4 : 2;
  const heads = (['change', 'zones', 'sheet', 'document', 'signature', 'date'] as const).map((id) =>
    said(captions[id], book),
  );
  const [, year, month] = /^\d\d(\d\d)-(\d\d)/.exec(stamp.date ?? '') ?? [];
  // Only the author's work is dated for them: the others date their own signatures.
  const signer = (id: 'author' | 'checker' | 'chief'): string[] => [
    said(captions[id], book),
    stamp[id] ?? '',
    '',
    id === 'author' && year ? `${month}.${year}` : '',
  ];
  const signers = [
    signer('author'),
    signer('checker'),
    ...(form === 3 ? [[], []] : [[]]),
    [said(captions.standardsChecker, book)],
    signer('chief'),
  ];
  return [
    ...Array.from({ length: changes + 1 }, (_, row) =>
      rowOf(row, [10, 10, 10, 10, 15, 10], row === changes ? heads : []),
    ),
    ...(form === 6 ? [] : signers.map((texts, row) => rowOf(changes + 1 + row, [20, 20, 15, 10], texts, true))),
  ].flat();
}

function rightPart(form: FormNumber, { stamp, title, sheet, sheets }: Heading, book: Phrasebook): BlockCell[] {
  const cell = (x: number, y: number, width: number, height: number, text = '', size = 2.5): BlockCell => ({
    x,
    y,
    width,
    height,
    text,
    size,
  });
  const before = (stamp.firstSheet ?? 1) - 1;
  const number = (own: BlockCell, counts: BlockCell['counts']): BlockCell => ({
    ...own,
    counts,
    text: counts === 'sheet' ? String(before + sheet) : before > 0 ? '' : String(sheets),
  });
  if (form === 6) {
    return [
      cell(65, 0, 110, 15, stamp.designation, 4),
      cell(175, 0, 10, 7, said(captions.sheet, book), 1.8),
      number(cell(175, 7, 10, 8), 'sheet'),
    ];
  }
  const counters = (y: number, height: number): BlockCell[] => [
    cell(135, y, 15, 5, said(captions.stage, book), 1.8),
    cell(150, y, 15, 5, said(captions.sheet, book), 1.8),
    cell(165, y, 20, 5, said(captions.sheets, book), 1.8),
    cell(135, y + 5, 15, height, stamp.stage),
    number(cell(150, y + 5, 15, height), 'sheet'),
    number(cell(165, y + 5, 20, height), 'sheets'),
    cell(135, y + 5 + height, 50, 15, stamp.organisation),
  ];
  if (form === 5) {
    const whole = [stamp.project, stamp.building, title].filter(Boolean).join('. ');
    return [cell(65, 0, 120, 15, stamp.designation, 4), cell(65, 15, 70, 25, whole), ...counters(15, 5)];
  }
  return [
    cell(65, 0, 120, 10, stamp.designation, 4),
    cell(65, 10, 120, 15, stamp.project),
    cell(65, 25, 70, 15, stamp.building || stamp.name),
    cell(65, 40, 70, 15, title),
    ...counters(25, 10),
  ];
}

export const cellsOf = (form: FormNumber, heading: Heading, book: Phrasebook): BlockCell[] => [
  ...leftPart(form, heading.stamp, book),
  ...rightPart(form, heading, book),
];

/** The boxes in the left margin, from the bottom, with their heights in mm. Each is 5 + 7 wide. */
export const marginBoxes = [
  [captions.original, 25],
  [captions.signedOn, 35],
  [captions.replaces, 25],
] as const;

/** The distinct edges of some cells along one axis, which make the grid of a table that holds them. */
export const edgesOf = (spans: readonly (readonly [start: number, size: number])[]): number[] =>
  [...new Set(spans.flatMap(([start, size]) => [start, start + size]))].sort((a, b) => a - b);
