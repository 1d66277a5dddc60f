import type { JSX } from 'preact';
import { digitsFor, roundTo } from '../../../../wasm/words/numbers.ts';
import { toUnit } from '../../../../wasm/words/phrasebook.ts';
import { useWords } from '../../../components/context.ts';
import { isBlank } from '../../../form/entries.ts';
import { said } from '../../../locales/phrases.ts';
import type { OnPage } from '../../../view/view.ts';
import words from '../network.words.ts';
import { CellOffer } from './CellOffer.tsx';
import { shortfallOf, type NetworkAnswer } from './readings.ts';

/** Up to four checks may ask for more head. The level that the hardest of them needs meets them all. */
export function RaiseSource({ form, editable }: OnPage): JSX.Element | null {
  const { book } = useWords();
  const answer = form.lastAnswer as NetworkAnswer | undefined;
  const shortfall = answer && shortfallOf(answer);
  if (!shortfall) return null;
  const code = 'raise-head';
  const { neededHead } = answer.values;
  // Where the pipes are sized, another level gives other pipes.
  if (neededHead === undefined || !editable || answer.inputs.inp || answer.inputs.sizing !== 'none')
    return <CellOffer form={form} code={code} text={book.remedy({ code, ...shortfall })} />;
  const unit = book.unit('head');
  const shown = toUnit(neededHead, unit);
  const value = unit.factor * roundTo(shown, digitsFor(shown, 'head'), 'up');
  const row = form.list('nodes').rows.findIndex(({ head }) => !isBlank(head));
  const text = said(words.raise, book, { level: value, node: shortfall.node });
  return <CellOffer form={form} code={code} text={text} change={{ list: 'nodes', row, column: 'head', value }} />;
}
