import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { loadPhrasebook } from '../../../wasm/napor.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { useWords } from '../../components/context.ts';
import { afterDrawing, focusAfter } from '../../components/focus.ts';
import { ChoiceControl, Chips } from '../../fields/controls.tsx';
import { useFieldName } from '../../fields/FieldName.tsx';
import { useStanding, type FieldProps } from '../../fields/FieldRow.tsx';
import { editField } from '../../form/edits.ts';
import type { Entry } from '../../form/entries.ts';
import { said } from '../../locales/phrases.ts';
import words from './chemical-resistance.words.ts';
import { searchOf } from './media.ts';

/** The books to search in. The other language's is fetched once it is `wanted`, and until then there are none. */
function useBothLanguages(wanted: boolean): Phrasebook[] | undefined {
  const { book } = useWords();
  const language = book.language === 'ru' ? 'en' : 'ru';
  const [other, setOther] = useState<{ language: string; books: Phrasebook[] }>();
  useEffect(() => {
    if (!wanted) return;
    loadPhrasebook({ language, calculators: ['chemical-resistance'] }).then(
      (loaded) => setOther({ language, books: [loaded] }),
      // Without the other language, the search goes on in this one.
      () => setOther({ language, books: [] }),
    );
  }, [wanted, language]);
  return useMemo(() => (other?.language === language ? [book, ...other.books] : undefined), [book, other, language]);
}

/** Typing a name empties the medium, so that no answer for the last one stands over it. */
export function MediumRow(props: FieldProps): JSX.Element {
  const { form, field, locked } = props;
  const { book, ui } = useWords();
  const { needed, refused } = useStanding(props);
  const entry = form.entry('medium');
  const [name, help] = useFieldName(form, field, entry.from && ui.origins[entry.from]);

  // The typed name goes as soon as anything else, such as an undo, changes the medium.
  const [typed, setTyped] = useState<{ text: string; over: Entry }>();
  const text = typed?.over === entry ? typed.text : '';
  const books = useBothLanguages(typed !== undefined);
  const search = useMemo(
    () => searchOf(field.choices ?? [], (id) => (books ?? [book]).map((each) => each.choice('medium', id))),
    [field, books, book],
  );
  const { kind, ids } = search(text);
  // A link may name a medium that the table lacks.
  const absent = refused ? entry.text : kind === 'absent' && books && text.trim();

  function type(next: string): void {
    if (next.trim() !== '' && form.isFilled('medium')) editField(form, 'medium', { text: '', unit: '' });
    setTyped({ text: next, over: form.entry('medium') });
  }
  function pick(id: string, control: HTMLElement): void {
    const row = control.closest('.field')!;
    editField(form, 'medium', { text: id, unit: '' });
    afterDrawing(() => focusAfter(row));
  }
  function takeNamed(event: JSX.TargetedKeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'Enter' || text.trim() === '') return;
    event.preventDefault();
    if (kind === 'named' && ids.length === 1) pick(ids[0]!, event.currentTarget);
  }

  return (
    <div class={`field choice wide${needed ? ' needed' : ''}`} data-field="medium" data-origin={entry.from}>
      {name}
      {!locked && (
        <div class="control">
          <input
            type="text"
            name="medium.search"
            aria-label={said(words.search, book)}
            placeholder={said(words.searchExample, book)}
            enterKeyHint="enter"
            autocomplete="off"
            autocapitalize="off"
            autocorrect="off"
            spellcheck={false}
            value={text}
            onInput={(event) => type(event.currentTarget.value)}
            onKeyDown={takeNamed}
          />
        </div>
      )}
      <div class="steps stack" aria-live="polite">
        {absent && (
          <p class="banner doubt" data-part="no-data">
            <b>{said(words.absent, book, { name: absent })}</b> {said(words.noPass, book)}
          </p>
        )}
        {kind === 'begun' && <p class="help">{said(words.unfinished, book)}</p>}
        {ids.length > 0 && (
          <Chips label={book.name('medium')} options={ids.map((id) => [id, book.choice('medium', id)])} onPick={pick} />
        )}
      </div>
      <div class="control">
        <ChoiceControl
          field={field}
          entry={entry}
          needed={needed}
          onChange={(chosen) => editField(form, 'medium', chosen)}
          attributes={{
            id: 'field-medium',
            name: 'medium',
            disabled: locked,
            'aria-label': book.name('medium'),
            'aria-invalid': refused,
          }}
        />
      </div>
      {help}
    </div>
  );
}
