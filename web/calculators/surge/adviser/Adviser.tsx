import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { loadModulesOf, loadWordsOf } from '../../../../wasm/napor.ts';
import type { Calculators, Inputs, Result } from '../../../../wasm/types.ts';
import { OpenContext, useWords, WordsContext } from '../../../components/context.ts';
import { Lazy } from '../../../components/Lazy.tsx';
import { reveal } from '../../../components/reveal.ts';
import type { Form } from '../../../form/form.ts';
import { Applied, useApplying, type Apply } from './Applied.tsx';
import { OptionCards } from './OptionCards.tsx';
import { optionColumnsOf } from './options.ts';
import { searchFor, type Search } from './search.ts';
import { adviserWords } from './words.ts';

type Advice = Result<Calculators['surge-protection']>;

function Found({ result, onApply }: { result: Advice; onApply: Apply }): JSX.Element {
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
            <OptionCards answer={result} columns={columns} onApply={onApply} />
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
  onApply: Apply;
  onRetry: () => void;
  onClose: () => void;
}

function Panel({ search, onApply, onRetry, onClose }: PanelProps): JSX.Element {
  const { book, ui } = useWords();
  const words = adviserWords[book.language];
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => reveal(panel.current), []);
  const run = search.run.value;
  const background = run === 'unreachable' ? undefined : run;
  const result = background?.settled.value?.result as Advice | undefined;
  return (
    <section ref={panel} class="card" data-part="advice" aria-label={words.title} tabIndex={-1}>
      <div class="titled">
        <h2>{words.title}</h2>
        <button type="button" class="quiet" aria-label={words.close} onClick={onClose}>
          ✕
        </button>
      </div>
      {result && <Found result={result} onApply={onApply} />}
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
          {words.running}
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
  const { applied, apply } = useApplying(form);
  const inputs = form.inputs.value;
  const question = JSON.stringify(asked.value);
  const current = question === JSON.stringify(inputs);

  const search = useMemo(() => asked.value && searchFor(asked.value, language, embedded), [question, attempt]);
  useLayoutEffect(() => search?.stop, [search]);
  useLayoutEffect(() => {
    // Undoing brings back the same inputs as a new object, and with them the same options.
    if (current) asked.value = inputs;
    else if (!applied) asked.value = undefined;
  });

  if (!current || !search) return applied ? <Applied {...applied} /> : null;
  return (
    <Panel
      search={search}
      onApply={apply}
      onRetry={() => setAttempt(attempt + 1)}
      onClose={() => (asked.value = undefined)}
    />
  );
}
