import { useComputed } from '@preact/signals';
import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { narrowSheet, SheetWidth, WordsContext } from '../components/context.ts';
import { Lazy } from '../components/Lazy.tsx';
import { Fields, type Restrictions } from '../fields/Fields.tsx';
import { AnswerBar, sentenceOf } from './AnswerBar.tsx';
import { ExampleStrip } from './ExampleStrip.tsx';
import { Figure } from './Figure.tsx';
import { Provisos } from './Provisos.tsx';
import { Results } from './Results.tsx';
import { onUndoKey } from './UndoRedo.tsx';
import type { OnPage, OpenCalculator } from './view.ts';

interface Props extends OpenCalculator {
  restrictions?: Restrictions;
  /** What the page around adds under the fields, and under the results. */
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

const loadHelps = () => import('./Helps.tsx');

/** A wide drawing is laid out for its room, with its text this much larger than on a phone. */
const enlargement = 1.1;

/** Gives the width of a drawing's sheet. Where the browser will not, it also holds the caret still as `lead` changes in height. */
function useLead(lead: RefObject<HTMLElement>): number {
  const [width, setWidth] = useState(narrowSheet);
  useLayoutEffect(() => {
    const element = lead.current!;
    const bar = element.previousElementSibling as HTMLElement;
    let height = element.offsetHeight;
    const observer = new ResizeObserver(() => {
      const beside = getComputedStyle(element).float !== 'none';
      const typing = element.parentElement!.querySelector('.inputs :focus');
      if (typing && !CSS.supports('overflow-anchor', 'auto') && !beside) scrollBy(0, element.offsetHeight - height);
      height = element.offsetHeight;
      // Beside the results the fields rise by this, since a float starts no higher than the one before it.
      (element.nextElementSibling as HTMLElement).style.marginTop = beside ? `${-bar.offsetHeight}px` : '';
      setWidth(Math.max(narrowSheet, 20 * Math.floor((element.offsetWidth - 32) / enlargement / 20)));
    });
    observer.observe(element);
    observer.observe(bar);
    return () => observer.disconnect();
  }, [lead]);
  return width;
}

function Lead({ form, view, editable }: OpenCalculator & OnPage): JSX.Element {
  const answer = form.lastAnswer;
  return (
    <>
      {answer && <Provisos form={form} answer={answer} />}
      <Figure form={form} view={view} editable={editable} />
      {view.Advice && <view.Advice form={form} editable={editable} />}
      {answer?.checks.some(({ remedies }) => remedies.length > 0) && (
        <Lazy load={loadHelps} ui={form.words.value.ui}>
          {({ Helps }) => <Helps form={form} view={view} />}
        </Lazy>
      )}
    </>
  );
}

/** One calculator, whole. It keeps no state outside its `form`, and touches neither the address nor storage. */
export function Calculator({ form, view, restrictions, actions, children }: Props): JSX.Element {
  const busy = useComputed(() => form.busy && form.lastAnswer !== undefined);
  // A class on each part, since a rule from the top would have the styles of the whole page worked out again.
  const staleLead = useComputed(() => (busy.value ? 'lead stale' : 'lead'));
  const staleResults = useComputed(() => (busy.value ? 'results stale' : 'results'));
  // A calculator's own controls would get round what a host page has locked or hidden.
  const editable = !restrictions?.locked.length && !restrictions?.hidden.length;
  const lead = useRef<HTMLDivElement>(null);
  const width = useLead(lead);
  const { answer } = form;
  const sentence = answer && sentenceOf({ form, view }, answer);
  // The fields follow their own entries, so a new answer need not draw them all.
  const inputs = useMemo(
    () => (
      <div class="inputs">
        <ExampleStrip form={form} />
        {view.Lead && editable && <view.Lead form={form} />}
        <Fields form={form} layout={view} restrictions={restrictions} />
        {view.Actions && editable && <view.Actions form={form} />}
        {actions}
      </div>
    ),
    [form, view, restrictions, actions],
  );
  return (
    <WordsContext.Provider value={form.words.value}>
      <SheetWidth.Provider value={width}>
        <div class="room">
          <div
            class={view.wide ? 'calculator wide' : 'calculator'}
            aria-busy={busy}
            onKeyDown={(event) => onUndoKey(event, form)}
          >
            <AnswerBar form={form} view={view} lines={sentence?.lines} busy={busy} />
            <div ref={lead} class={staleLead}>
              <Lead form={form} view={view} editable={editable} />
            </div>
            {inputs}
            <div class={staleResults}>
              <Results form={form} view={view} editable={editable} named={sentence?.named} />
              {children}
            </div>
          </div>
        </div>
      </SheetWidth.Provider>
    </WordsContext.Provider>
  );
}
