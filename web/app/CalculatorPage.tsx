import { effect, untracked } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { CalculatorId } from '../../wasm/types.ts';
import { Calculator } from '../components/Calculator.tsx';
import { useWords } from '../components/context.ts';
import { Lazy } from '../components/Lazy.tsx';
import type { Form } from '../form/form.ts';
import { loadWords, openCalculator, type OpenCalculator } from '../form/open.ts';
import type { Locale } from '../locales/index.ts';
import { showInAddress } from './address.ts';
import { applyCarried, carryAll, carryEdit } from './carry.ts';
import { writeLink, type Link } from './link.ts';
import { language, unitSystem } from './settings.ts';

/** A calculator keeps what was typed in it for as long as the page is open. */
const opened = new Map<CalculatorId, OpenCalculator>();

interface Visit extends OpenCalculator {
  link: Link;
  carried: string[];
}

async function visit(id: CalculatorId, link: Link): Promise<Visit> {
  const calculator = opened.get(id) ?? (await openCalculator(id, language.peek(), unitSystem.peek()));
  opened.set(id, calculator);
  const { form } = calculator;
  form.setLanguage(await loadWords(id, language.peek()));
  form.setSystem(unitSystem.peek());
  form.onEdit = (field) => carryEdit(form, field);
  if (!link.inputs && !link.fault) return { ...calculator, link, carried: applyCarried(form) };
  form.load({ ...(!link.whole && form.description.example), ...link.inputs });
  if (link.inputs) carryAll(form);
  return { ...calculator, link, carried: [] };
}

function Actions({ form }: { form: Form }): JSX.Element {
  const { ui } = useWords();
  const [status, setStatus] = useState('');

  async function copyLink(): Promise<void> {
    try {
      const link = new URL(writeLink(form.description.id, form.inputs.value), location.href);
      await navigator.clipboard.writeText(link.href);
      setStatus(ui.form.copied);
    } catch {
      setStatus(ui.form.copyFailed);
    }
  }

  return (
    <div class="actions">
      <button type="button" onClick={() => void copyLink()}>
        {ui.form.copyLink}
      </button>
      <button type="button" onClick={() => form.load(form.description.example)}>
        {ui.form.reset}
      </button>
      <p class="help" role="status">
        {status}
      </p>
    </div>
  );
}

function NextSteps({ form, view }: OpenCalculator): JSX.Element | null {
  const { book, ui } = useWords();
  if (!view.next) return null;
  return (
    <nav class="card" aria-label={ui.answer.next}>
      <h2>{ui.answer.next}</h2>
      <div class="actions">
        {view.next.map((id) => (
          <a key={id} class="button" href={`#/${id}`} onClick={() => carryAll(form)}>
            {book.vocabulary.titles[id]}
          </a>
        ))}
      </div>
    </nav>
  );
}

function Page({ form, view, link, carried }: Visit): JSX.Element {
  const { id } = form.description;
  const { book, ui } = form.words.value;
  const chosenLanguage = language.value;

  useEffect(() => {
    void loadWords(id, chosenLanguage).then(
      (words) => words.book.language === language.peek() && form.setLanguage(words),
    );
  }, [form, id, chosenLanguage]);
  useLayoutEffect(() => unitSystem.subscribe((system) => form.setSystem(system)), [form]);
  useLayoutEffect(() => {
    // A link that could not be read stays in the address until something is typed.
    let keep = link.fault !== undefined;
    return effect(() => {
      const hash = writeLink(id, form.inputs.value);
      if (!keep) untracked(() => showInAddress(hash));
      keep = false;
    });
  }, [form, id, link]);

  const names = carried.map((field) => book.name(field).toLowerCase()).join(', ');
  return (
    <>
      {link.fault && (
        <p class="banner bad" role="alert">
          {ui.link[link.fault]}
        </p>
      )}
      {names && <p class="banner">{book.fill(ui.form.carried, { names })}</p>}
      <Calculator key={id} form={form} view={view} actions={<Actions form={form} />}>
        <NextSteps form={form} view={view} />
      </Calculator>
    </>
  );
}

export function CalculatorPage({ id, link, ui }: { id: CalculatorId; link: Link; ui: Locale }): JSX.Element {
  const load = useCallback(() => visit(id, link), [id, link]);
  return (
    <Lazy load={load} ui={ui}>
      {(loaded) => <Page {...loaded} />}
    </Lazy>
  );
}
