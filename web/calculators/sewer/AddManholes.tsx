import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { setRows } from '../../form/rows.ts';
import { said } from '../../locales/phrases.ts';
import type { OnPage } from '../../view/view.ts';
import { rowsBetween } from '../route/between.ts';
import { survey } from './manholes.ts';
import words from './sewer-line.words.ts';

/** The remedy for reaches that are too long. It puts rows in, where a plain remedy would replace the list and its origins. */
export function AddManholes({ form, editable }: OnPage): JSX.Element | null {
  const { book } = useWords();
  const answer = form.lastAnswer as AnswerOf<'sewer-line'> | undefined;
  const check = answer?.checks.find(({ id, passed }) => id === 'spacing' && !passed);
  const remedy = check?.remedies.find(({ code }) => code === 'add-manhole');
  if (!answer || !check || !remedy) return null;

  const counts = (answer.tables.sewerReaches ?? []).map(({ length, failedChecks }) =>
    failedChecks?.split(' ').includes('spacing') ? Math.max(1, Math.ceil(length / check.limit) - 1) : 0,
  );
  const { rows } = form.list(survey.list);
  const fit = counts.reduce((sum, count) => sum + count, rows.length) <= form.field(survey.list)!.maxRows!;
  function add({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    // The button is about to go, and a screen reader with it.
    currentTarget.closest('.calculator')?.querySelector<HTMLElement>('.answer-bar')?.focus({ preventScroll: true });
    const added = (index: number) => (counts[index] ? rowsBetween(form, survey, index, counts[index]) : []);
    setRows(
      form,
      survey.list,
      rows.flatMap((row, index) => [row, ...added(index)]),
    );
  }
  return (
    <ul class="offers part">
      <li data-remedy={remedy.code}>
        <p>{book.remedy(remedy)}</p>
        {editable && fit && (
          <button type="button" disabled={form.busy} onClick={add}>
            {said(words.addManholes, book)}
          </button>
        )}
      </li>
    </ul>
  );
}
