import { effect, untracked } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { withChanges } from '../../wasm/inputs.ts';
import type { CalculatorId, Inputs } from '../../wasm/types.ts';
import { loadWords, openCalculator } from '../calculators/open.ts';
import { OpenContext, useWords, WordsContext } from '../components/context.ts';
import { Fold } from '../components/Fold.tsx';
import { Lazy } from '../components/Lazy.tsx';
import { Tool } from '../components/Tool.tsx';
import type { Form } from '../form/form.ts';
import type { Locale } from '../locales/index.ts';
import { go, reload, showInAddress, type Attachment, type Route } from '../navigation/address.ts';
import { writeLink } from '../navigation/link.ts';
import { Calculator } from '../view/Calculator.tsx';
import type { OpenCalculator } from '../view/view.ts';
import { applyCarried, carryAll, carryEdit } from './carry.ts';
import { language, unitSystem } from './settings.ts';

const loadSweep = () => import('../tools/Sweep.tsx');
const loadBatch = () => import('../tools/Batch.tsx');
const loadSaving = () => import('../saved/Saving.tsx');
const loadReport = () => import('../report/ReportPage.tsx');

const openFilled = (id: CalculatorId, inputs: Inputs): void => go(writeLink(id, inputs), undefined, 'pushState');

/** A calculator keeps what was typed in it for as long as the page is open. */
const opened = new Map<CalculatorId, OpenCalculator>();

interface Visit extends OpenCalculator {
  link: Route;
  carried: string[];
}

async function visit(id: CalculatorId, link: Route): Promise<Visit> {
  const calculator = opened.get(id) ?? (await openCalculator(id, language.peek(), unitSystem.peek()));
  opened.set(id, calculator);
  const { form, view } = calculator;
  form.setLanguage(await loadWords(id, language.peek()));
  form.setSystem(unitSystem.peek());
  if (!view.apart) form.onEdit = (field) => carryEdit(form, field);
  const { description } = form;
  const linked = link.inputs ?? link.fault;
  if (linked) form.load(withChanges(description, link.whole ? {} : description.example, link.inputs ?? {}));
  const carried = linked || view.apart ? [] : applyCarried(form);
  form.start();
  if (link.inputs && !view.apart) carryAll(form);
  return { ...calculator, link, carried };
}

function Actions({ form, attachment }: { form: Form; attachment?: Attachment }): JSX.Element {
  const [saving, setSaving] = useState(attachment !== undefined);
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

  const openReport = (): void =>
    go(
      writeLink(`${form.description.id}/report`, form.inputs.value),
      history.state as Attachment | undefined,
      'pushState',
    );

  return (
    <>
      {saving && (
        <Tool load={loadSaving}>
          {({ Saving }, tools) => (
            <Saving form={form} tools={tools} attachment={attachment} onClose={() => setSaving(false)} />
          )}
        </Tool>
      )}
      <div class="actions">
        <button type="button" onClick={openReport}>
          {ui.form.report}
        </button>
        {!saving && (
          <button type="button" onClick={() => setSaving(true)}>
            {ui.form.save}
          </button>
        )}
        <button type="button" onClick={() => void copyLink()}>
          {ui.form.copyLink}
        </button>
        {!saving && (
          <button type="button" onClick={() => form.load(form.description.example)}>
            {ui.form.reset}
          </button>
        )}
        <p class="help" role="status">
          {status}
        </p>
      </div>
    </>
  );
}

function NextSteps({ form, view }: OpenCalculator): JSX.Element | null {
  const { book, ui } = useWords();
  if (!view.next) return null;
  // The parts of a route open from their places along it.
  const simulation = form.answer?.parts.find(
    ({ calculator, chainage }) => calculator === 'surge-simulation' && chainage === undefined,
  )?.inputs;
  function follow(event: Event, id: CalculatorId): void {
    const handOn = view.handsOn?.[id];
    if (!handOn) return carryAll(form);
    event.preventDefault();
    openFilled(id, handOn(form.inputs.value));
  }
  return (
    <nav class="card" aria-label={ui.answer.next}>
      <h2>{ui.answer.next}</h2>
      <div class="actions">
        {simulation && !view.handsOn?.['surge-simulation'] && (
          <a class="button" href={writeLink('surge-simulation', simulation)}>
            {ui.answer.simulate}
          </a>
        )}
        {view.next.map((id) => (
          <a key={id} class="button" href={`#/${id}`} onClick={(event) => follow(event, id)}>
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
      const hash = writeLink(link.page, form.inputs.value);
      if (!keep) untracked(() => showInAddress(hash));
      keep = false;
    });
  }, [form, id, link]);

  if (link.page.endsWith('/report') && !link.fault) {
    return (
      <WordsContext.Provider value={form.words.value}>
        <Tool load={loadReport}>
          {({ ReportPage }, tools) => <ReportPage form={form} view={view} tools={tools} attachment={link.attachment} />}
        </Tool>
      </WordsContext.Provider>
    );
  }

  const names = carried.map((field) => book.name(field).toLowerCase()).join(', ');
  return (
    <>
      {link.fault && (
        <p class="banner bad" role="alert">
          {ui.link[link.fault]}
        </p>
      )}
      {names && <p class="banner">{book.fill(ui.form.carried, { names })}</p>}
      <OpenContext.Provider value={openFilled}>
        <Calculator key={id} form={form} view={view} actions={<Actions form={form} attachment={link.attachment} />}>
          <Fold name="sweep" title={ui.answer.sweep}>
            {() => (
              <Tool load={loadSweep}>{({ Sweep }, tools) => <Sweep form={form} view={view} tools={tools} />}</Tool>
            )}
          </Fold>
          <Fold name="batch" title={ui.answer.batch}>
            {() => (
              <Tool load={loadBatch}>{({ Batch }, tools) => <Batch form={form} view={view} tools={tools} />}</Tool>
            )}
          </Fold>

          <NextSteps form={form} view={view} />
        </Calculator>
      </OpenContext.Provider>
    </>
  );
}

export function CalculatorPage({ id, link, ui }: { id: CalculatorId; link: Route; ui: Locale }): JSX.Element {
  const load = useCallback(() => visit(id, link), [id, link]);
  return (
    // A browser remembers a script that failed to load until the page is loaded again.
    <Lazy load={load} ui={ui} retry={reload}>
      {(loaded) => <Page {...loaded} />}
    </Lazy>
  );
}
