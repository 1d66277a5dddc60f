import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { loadModulesOf, loadWordsOf } from '../../../../wasm/napor.ts';
import type { Calculators, Inputs, Result } from '../../../../wasm/types.ts';
import { OpenContext, useWords, WordsContext } from '../../../components/context.ts';
import { IconButton } from '../../../components/Icon.tsx';
import { Lazy } from '../../../components/Lazy.tsx';
import { reveal } from '../../../components/reveal.ts';
import type { Form } from '../../../form/form.ts';
import { said } from '../../../locales/phrases.ts';
import words from './adviser.words.ts';
import { headingOf, Offers } from './Offers.tsx';
import { optionColumnsOf } from './options.ts';
import { searchFor, type Search } from './search.ts';

type Advice = Result<Calculators['surge-protection']>;

function Found({ form, result }: { form: Form; result: Advice }): JSX.Element {
  const { book, ui } = useWords();
  const { language } = book;
  const load = useCallback(
    () =>
      Promise.all([
        loadWordsOf(['surge-protection'], { language }),
        loadModulesOf(['surge-protection'], { language }).then(optionColumnsOf),
      ]),
    [language],
  );
  return (
    <Lazy load={load} ui={ui}>
      {([own, columns]) => (
        <WordsContext.Provider value={{ ui, book: own.withUnits((quantity) => book.unit(quantity).id) }}>
          {result.ok ? (
            <Offers form={form} advice={result} columns={columns} editable />
          ) : (
            <p class="error">{result.errors.map((error) => `${own.name(error.field)}. ${own.error(error)} `)}</p>
          )}
        </WordsContext.Provider>
      )}
    </Lazy>
  );
}

interface PanelProps {
  search: Search;
  form: Form;
  onRetry: () => void;
  onClose: () => void;
}

function Panel({ search, form, onRetry, onClose }: PanelProps): JSX.Element {
  const { book, ui } = useWords();
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => reveal(panel.current), []);
  const title = headingOf(form);
  const run = search.run.value;
  const background = run === 'unreachable' ? undefined : run;
  const result = background?.settled.value?.result as Advice | undefined;
  return (
    <section ref={panel} class="part" data-part="advice" aria-label={title} tabIndex={-1}>
      <div class="titled">
        <h2>{title}</h2>
        <IconButton icon="close" label={said(words.close, book)} onClick={onClose} />
      </div>
      {result && <Found form={form} result={result} />}
      {run === 'unreachable' && (
        <p class="banner bad" role="alert">
          {ui.app.loadFailed}{' '}
          <button type="button" onClick={onRetry}>
            {ui.app.retry}
          </button>
        </p>
      )}
      {!result && run !== 'unreachable' && (
        <label>
          {said(words.running, book)}
          <progress value={background?.progress.value ?? 0} />
        </label>
      )}
    </section>
  );
}

/** Sizes each protection for the inputs that were `asked` about, and goes as soon as they change. */
export function Adviser({ form, asked }: { form: Form; asked: Signal<Inputs | undefined> }): JSX.Element | null {
  const { language } = useWords().book;
  const embedded = useContext(OpenContext) === undefined;
  const [attempt, setAttempt] = useState(0);
  const inputs = form.inputs.value;
  const question = JSON.stringify(asked.value);
  const current = question === JSON.stringify(inputs);

  const search = useMemo(() => asked.value && searchFor(asked.value, language, embedded), [question, attempt]);
  useLayoutEffect(() => search?.stop, [search]);
  useLayoutEffect(() => {
    // The same inputs may come back as a new object, as in another language.
    asked.value = current ? inputs : undefined;
  });

  if (!current || !search) return null;
  return (
    <Panel
      search={search}
      form={form}
      onRetry={() => setAttempt(attempt + 1)}
      onClose={() => (asked.value = undefined)}
    />
  );
}
