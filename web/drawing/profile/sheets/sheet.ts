import { picketOf } from '../../../../wasm/words/numbers.ts';
import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import type { Stamp } from '../../../components/context.ts';
import { said } from '../../../locales/phrases.ts';
import { framedSheet, type Format } from '../../../paper/frame.ts';
import type { Layer, Marks } from '../../../paper/marks.ts';
import { areasOf, inset, type Cut } from './cutting.ts';
import { drawGround } from './ground.ts';
import { drawHeads, headKeys } from './heads.ts';
import { fixed, type Plotting } from './plotting.ts';
import words, { symbolNames } from './sheets.words.ts';
import { partOf, type Stretch, type SymbolId } from './stretch.ts';
import { drawSymbol, riseOf } from './symbols.ts';
import { drawTable, figuredOf } from './table.ts';

export interface ProfileSet {
  stretch: Stretch;
  format: Format;
  cuts: readonly Cut[];
  /** On every sheet, under its legend. */
  cautions: readonly string[];
}

/** mm */
const key = { width: 68, height: 7, columns: 3 };

/** The lines and symbols that this sheet has, and then its remarks. */
function drawRemarks(plotting: Plotting, remarks: readonly string[]): void {
  const { marks, remarks: area, stretch, cut, book } = plotting;
  const layers = (['ground', 'natural', 'groundwater'] as const).filter((layer) =>
    marks.lines.some((line) => line.layer === layer),
  );
  const symbols = new Set(
    stretch.fittings?.flatMap(({ chainage, symbol }) => (chainage >= cut.from && chainage <= cut.to ? symbol : [])),
  );
  const keys: { text: string; layer?: Layer; symbol?: SymbolId }[] = [
    ...layers.map((layer) => ({ layer, text: said(words[`${layer}Line`], book) })),
    ...headKeys(plotting),
    ...[...symbols].map((symbol) => ({ symbol, text: said(symbolNames[symbol], book) })),
  ];
  keys.forEach(({ text, layer, symbol }, index) => {
    const left = area.left + key.width * (index % key.columns);
    const middle = area.top - key.height * (Math.floor(index / key.columns) + 0.5);
    if (layer) marks.line(layer, [left, middle], [left + 10, middle]);
    if (symbol) drawSymbol(marks, symbol, [left + 5, middle - riseOf(symbol)]);
    marks.fill(
      { left: left + 11, right: left + key.width, bottom: middle - key.height / 2, top: middle + key.height / 2 },
      text,
      { align: 'start' },
    );
  });
  marks.list({ ...area, top: area.top - key.height * Math.ceil(keys.length / key.columns) - 1 }, remarks);
}

export function profileSheet(
  { stretch: whole, format, cuts, cautions }: ProfileSet,
  index: number,
  stamp: Stamp,
  book: Phrasebook,
): Marks {
  const cut = cuts[index]!;
  const placeOf = (chainage: number): string =>
    chainage < 0 ? fixed(chainage, 1, book) : said(words.picket, book, { number: picketOf(chainage, book.language) });
  const span = (from: number, to: number): { from: string; to: string } => ({ from: placeOf(from), to: placeOf(to) });
  const title = said(words.title, book, span(cuts[0]!.from, cuts.at(-1)!.to));
  const marks = framedSheet(format, index === 0 ? 3 : 6, { stamp, title, sheet: index + 1, sheets: cuts.length }, book);
  const areas = areasOf(format, whole);
  const plotting: Plotting = {
    ...areas,
    marks,
    cut,
    stretch: partOf(whole, cut.from, cut.to),
    book,
    x: (chainage) => areas.drawing.left + inset + (1000 * (chainage - cut.from)) / cut.along,
    y: (level) => areas.drawing.bottom + (1000 * (level - cut.datum)) / cut.up,
  };
  const figured = figuredOf(plotting);
  const complete = [drawTable(plotting, figured), drawGround(plotting, figured)].every(Boolean);
  drawHeads(plotting);
  drawRemarks(plotting, [
    ...cautions,
    ...(cuts.length > 1 ? [said(words.part, book, span(cut.from, cut.to))] : []),
    said(complete ? words.depths : words.crowded, book),
  ]);
  return marks;
}
