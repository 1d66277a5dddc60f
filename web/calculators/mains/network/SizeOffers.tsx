import type { JSX } from 'preact';
import { useWords } from '../../../components/context.ts';
import { afterDrawing, focusOn, stopsIn } from '../../../components/focus.ts';
import { applyInputs } from '../../../form/edits.ts';
import type { Form } from '../../../form/form.ts';
import { said } from '../../../locales/phrases.ts';
import { hasSize, isPipe } from './cells.ts';
import { copySize } from './edits.ts';
import { lacksOnlySize } from './gaps.ts';
import words from './map.words.ts';
import type { Plan, PlanLink } from './plan.ts';

interface Props {
  form: Form;
  plan: Plan;
  link: PlanLink;
  onTaken: () => void;
}

/** The ways to size a pipe, and many pipes at once. */
export function SizeOffers({ form, plan, link, onTaken }: Props): JSX.Element | null {
  const { book } = useWords();
  const pipes = plan.links.filter(({ linkKind }) => isPipe(linkKind));
  const unsized = pipes.filter(({ lacks }) => lacks.includes('pipe'));
  const sized = hasSize(form.list('pipes').rows[link.row]!);
  if (!isPipe(link.linkKind) || !(sized ? unsized.length > 0 : lacksOnlySize(link))) return null;
  const offer = (name: string, text: string, take: () => void): JSX.Element => (
    <button type="button" name={name} onClick={() => (take(), onTaken())}>
      {text}
    </button>
  );
  function choose({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    const editor = currentTarget.closest('.row-editor')!;
    editor.querySelector<HTMLElement>('[data-column=pipe] input')!.focus();
    afterDrawing(() => focusOn(stopsIn(editor.querySelector('.steps'))[0]));
  }
  // Sizing would overrule the sizes that are given.
  const maySize = form.field('sizing') !== undefined && unsized.length === pipes.length;
  return (
    <div class="chips beneath">
      {maySize &&
        offer('place.sizeAll', said(words.sizeAll, book), () => applyInputs(form, { sizing: 'limiting-flows' }))}
      {sized ? (
        offer('place.sizeAlike', said(words.sizeAlike, book, { count: unsized.length }), () =>
          copySize(form, link.row, unsized),
        )
      ) : (
        <button type="button" name="place.choose" onClick={choose}>
          {said(words.choose, book)}
        </button>
      )}
    </div>
  );
}
