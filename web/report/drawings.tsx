import type { ComponentChild } from 'preact';
import { Chart } from '../components/Chart.tsx';
import { narrowSheet, SheetWidth, WordsContext } from '../components/context.ts';
import type { Block, Figure } from '../working/blocks.ts';
import type { Subject } from './subject.ts';

/** Of a drawing across the page, in which its text is as large as in one of half the width. */
const wideSheet = 720;

function figureOf(
  { form, key }: Subject,
  name: string,
  drawing: ComponentChild,
  width: number,
  caption?: string,
): Figure {
  const node = (
    <WordsContext.Provider value={form.words.value}>
      <SheetWidth.Provider value={width}>{drawing}</SheetWidth.Provider>
    </WordsContext.Provider>
  );
  return { id: `${key}-${name}`, node, caption };
}

/** The first page has room for the first of its plates alone. */
export const leadFigure = (subject: Subject): Figure =>
  figureOf(subject, 'lead', <subject.view.Sketch answer={subject.answer} />, narrowSheet);

/** A whole system's drawing again, larger and with all its plates, and then the charts in pairs. */
export function drawingBlocks(subject: Subject): Block[] {
  const { form, view, answer } = subject;
  const charts = (view.charts?.(answer, form.words.value) ?? []).map((spec, index) =>
    figureOf(subject, `chart-${index}`, <Chart spec={spec} />, narrowSheet, spec.title),
  );
  const pairs = charts.flatMap((_, index): Block[] =>
    index % 2 === 0 ? [{ kind: 'figures', figures: charts.slice(index, index + 2) }] : [],
  );
  if (!view.Canvas) return pairs;
  return [
    { kind: 'figures', figures: [figureOf(subject, 'whole', <view.Sketch answer={answer} />, wideSheet)], wide: true },
    ...pairs,
  ];
}
