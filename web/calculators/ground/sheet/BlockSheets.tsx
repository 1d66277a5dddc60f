import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import type { Answer } from '../../../../wasm/types.ts';
import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import { useWords, type Stamp } from '../../../components/context.ts';
import { said } from '../../../locales/phrases.ts';
import { framedSheet } from '../../../paper/frame.ts';
import type { Marks } from '../../../paper/marks.ts';
import { SheetSet } from '../../../paper/SheetSet.tsx';
import { builtBlockOf, type BuiltBlock } from './block.ts';
import words from './sheet.words.ts';
import { shapes } from './views.ts';

/** One block, as its own calculator answers for it. */
export interface PlacedBlock {
  answer: Answer;
  mark?: string;
  chainage?: number;
  count?: number;
  /** Of all that it holds, where that is more than the one that is drawn. */
  fittingCount?: number;
  cautions: readonly string[];
}

/** GOST 2.302 */
const scales = [5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 1000];

/** mm on the sheet: the middles of the two views, and the most that a block may take of each. */
const layout = { x: 105, plan: 247, section: 152, across: 75, plans: 56, sections: 44 };

function drawViews(marks: Marks, block: BuiltBlock, book: Phrasebook): void {
  const { width, height, length, outerDiameter } = block;
  const needed = Math.max(
    Math.max(width, length + outerDiameter) / layout.across,
    width / layout.plans,
    height / layout.sections,
    outerDiameter / 22,
  );
  const scale = scales.find((own) => own >= 1000 * needed) ?? 1000 * Math.ceil(needed);
  const mm = scale / 1000;
  const shape = shapes[block.shape]!;
  const shift = block.shape === 'wall' ? length / 2 : 0;
  const views = [
    { title: words.plan, view: shape.plan, y: layout.plan, drop: 0, titleAt: 285 },
    { title: words.section, view: shape.section, y: layout.section, drop: shape.drop(block), titleAt: 200 },
  ];
  for (const { title, view, y, drop, titleAt } of views) {
    marks.write({ at: [26, titleAt], text: said(title, book, { scale: String(scale) }), size: 3.5 });
    view({ marks, mm, at: (across, up) => [layout.x + (across - shift) / mm, y + (up + drop) / mm] }, block);
  }
}

function remarksOf({ answer, chainage, count, fittingCount = 1, cautions }: PlacedBlock, book: Phrasebook): string[] {
  const { inputs, values, conditions } = answer;
  const figures = { ...inputs, ...values } as Record<string, number | string | undefined>;
  const { fitting, angle, outerDiameter: diameter, thrust, soilBearing: bearing, builtVolume: volume } = figures;
  const { inclineIn, inclineOut } = fitting === 'vertical-bend' ? figures : ({} as typeof figures);
  const other = figures.branchDiameter ?? figures.smallDiameter;
  return [
    ...cautions,
    said(words.fitting, book, {
      fitting,
      angle,
      inclineIn,
      inclineOut,
      other,
      diameter,
      chainage,
      count: count === 1 ? undefined : count,
    }),
    said(words.loads, book, {
      thrust,
      pressure: Math.max(Number(values.testPressure), Number(figures.peakPressure ?? 0)),
      bearing,
      volume,
    }),
    ...(fittingCount > 1 ? [said(words.shared, book, { count: fittingCount })] : []),
    said(words.units, book),
    ...conditions.map((condition) => book.condition(condition)),
  ];
}

function blockSheet(placed: PlacedBlock, stamp: Stamp, sheet: number, sheets: number, book: Phrasebook): Marks {
  const marks = framedSheet(
    'A4',
    3,
    { stamp, title: said(words.title, book, { mark: placed.mark }), sheet, sheets },
    book,
  );
  const block = builtBlockOf(placed.answer);
  if (block) drawViews(marks, block, book);
  else marks.write({ at: [layout.x, layout.plan], text: said(words.none, book), align: 'middle', size: 3.5 });
  const remarks = remarksOf(placed, book).map((text, index) => `${index + 1}. ${text}`);
  marks.list({ left: 24, right: 201, bottom: 62, top: 112 }, remarks);
  return marks;
}

/** A dimensioned A4 sheet for each block. Another `blockAt` is another set. */
export function BlockSheets({
  count,
  blockAt,
}: {
  count: number;
  blockAt: (index: number) => PlacedBlock;
}): JSX.Element {
  const { book } = useWords();
  const draw = useCallback(
    (index: number, stamp: Stamp) => blockSheet(blockAt(index), stamp, index + 1, count, book),
    [blockAt, count, book],
  );
  return <SheetSet name="block" title={said(words.sheets, book)} count={count} draw={draw} />;
}
