import { effect, untracked } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import { withChanges } from '../../wasm/inputs.ts';
import { once } from '../../wasm/modules.ts';
import type { CalculatorId, Inputs } from '../../wasm/types.ts';
import { loadWords } from '../calculators/open.ts';
import { NextContext, OpenContext, PaperContext, useWords, WordsContext } from '../components/context.ts';
import { Fold } from '../components/Fold.tsx';
import { Lazy } from '../components/Lazy.tsx';
import { Tool } from '../components/Tool.tsx';
import { showExample } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import type { Locale } from '../locales/index.ts';
import { reload, showInAddress, type Route } from '../navigation/address.ts';
import { writeLink } from '../navigation/link.ts';
import { Calculator } from '../view/Calculator.tsx';
import { onUndoKey } from '../view/UndoRedo.tsx';
import type { OpenCalculator } from '../view/view.ts';
import { Actions } from './Actions.tsx';
import { calculatorOf, onScreen } from './opened.ts';
import { language, unitSystem } from './settings.ts';
import { Tabs } from './Tabs.tsx';

const loadSweep = () => import('../tools/Sweep.tsx');
const loadBatch = () => import('../tools/Batch.tsx');
const loadReport = () => import('../report/ReportPage.tsx');
const loadCarry = () => import('./carry.ts');

interface Visit extends OpenCalculator {
  link: Route;
}

function fill(form: Form, { inputs, origins, whole, fault, attachment }: Route): void {
  if (fault) return showExample(form);
  if (!inputs) return;
  if (!whole) return showExample(form, withChanges(form.description, form.example, inputs), inputs);
  // On the way back from a note or another page the form holds its link already, and what can be undone in it.
  if (writeLink('', form.draft) === writeLink('', { inputs, origins })) return;
  form.load(inputs, origins);
  // Undoing this would write another calculation over the saved one.
  if (attachment) form.history.clear();
}

async function visit(id: CalculatorId, link: Route): Promise<Visit> {
  const calculator = await calculatorOf(id);
  const { form } = calculator;
  form.setLanguage(await loadWords(id, language.peek()));
  form.setSystem(unitSystem.peek());
  fill(form, link);
  form.start();
  return { ...calculator, link };
}

function NextSteps({ form, view }: OpenCalculator): JSX.Element | null {
  const { book, ui } = useWords();
  if (!view.next) return null;
  // The parts of a route open from their places along it.
  const simulation = form.answer?.parts.find(
    ({ calculator, chainage }) => calculator === 'surge-simulation' && chainage === undefined,
  )?.inputs;
  const step = (id: CalculatorId, text: string | undefined, whole: () => Inputs | undefined): JSX.Element => (
    <a
      key={text}
      class="button"
      href={`#/${id}`}
      onClick={(event) => {
        event.preventDefault();
        const inputs = whole();
        void loadCarry().then(
          ({ carryTo, openFilled }) => (inputs ? openFilled(form, id, inputs) : carryTo({ form, view }, id)),
          reload,
        );
      }}
    >
      {text}
    </a>
  );
  return (
    <nav class="part" aria-label={ui.answer.next}>
      <h2>{ui.answer.next}</h2>
      <div class="actions">
        {simulation &&
          !view.handsOn?.['surge-simulation'] &&
          step('surge-simulation', ui.answer.simulate, () => simulation)}
        {view.next.map((id) => step(id, book.vocabulary.titles[id], () => view.handsOn?.[id]?.(form.inputs.value)))}
      </div>
    </nav>
  );
}

function Page({ form, view, link }: Visit): JSX.Element {
  const { id } = form.description;
  const { ui } = form.words.value;
  const chosenLanguage = language.value;
  const reporting = link.page.endsWith('/report') && !link.fault;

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
      void form.inputs.value;
      if (!keep) untracked(() => showInAddress(() => writeLink(link.page, form.draft)));
      keep = false;
    });
  }, [form, link]);
  useLayoutEffect(() => {
    if (reporting) return undefined;
    const onKey = (event: KeyboardEvent): void => onUndoKey(event, form);
    onScreen.value = { form, view };
    addEventListener('keydown', onKey);
    return () => {
      onScreen.value = undefined;
      removeEventListener('keydown', onKey);
    };
  }, [form, view, reporting]);

  const [open, next] = useMemo(
    () => [
      (to: CalculatorId, inputs: Inputs) =>
        void loadCarry().then(({ openFilled }) => openFilled(form, to, inputs), reload),
      (to: CalculatorId, over?: Inputs) =>
        void loadCarry().then(({ carryTo }) => carryTo({ form, view }, to, over), reload),
    ],
    [form, view],
  );

  if (reporting) {
    return (
      <WordsContext.Provider value={form.words.value}>
        <Tool load={loadReport}>
          {({ ReportPage }, tools) => <ReportPage form={form} view={view} tools={tools} attachment={link.attachment} />}
        </Tool>
      </WordsContext.Provider>
    );
  }
  return (
    <>
      {link.fault && (
        <p class="banner bad" role="alert">
          {ui.link[link.fault]}
        </p>
      )}
      <OpenContext.Provider value={open}>
        <NextContext.Provider value={next}>
          <Calculator
            key={id}
            form={form}
            view={view}
            actions={<Actions form={form} view={view} attachment={link.attachment} />}
          >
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
        </NextContext.Provider>
      </OpenContext.Provider>
      <Tabs form={form} />
    </>
  );
}

export function CalculatorPage({ id, link, ui }: { id: CalculatorId; link: Route; ui: Locale }): JSX.Element {
  const load = useCallback(() => visit(id, link), [id, link]);
  const papers = useMemo(() => {
    const hostOf = once(async (key?: string) => (await import('../saved/stamps.ts')).calculatorHost(id, key));
    // It may have been saved since it was opened.
    return () => hostOf((history.state as Route['attachment'] | null)?.key);
  }, [id, link]);
  return (
    // A browser remembers a script that failed to load until the page is loaded again.
    <Lazy load={load} ui={ui} retry={reload}>
      {(loaded) => (
        <PaperContext.Provider value={papers}>
          <Page {...loaded} />
        </PaperContext.Provider>
      )}
    </Lazy>
  );
}
