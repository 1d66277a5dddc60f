import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useWords } from '../components/context.ts';
import { showField } from '../components/focus.ts';
import { Settled } from '../components/Settled.tsx';
import type { InputError } from '../../wasm/types.ts';
import { isMissing } from '../form/needs.ts';
import { needsOf } from './AnswerBar.tsx';
import type { OnPage, OpenCalculator } from './view.ts';

/** Where the drawing will be: what is wrong, or else what the form still needs. */
function Awaiting({ form, view }: OpenCalculator): JSX.Element {
  const { book, ui } = useWords();
  const error: InputError | undefined = form.errors.find((each) => !isMissing(form, each) && form.field(each.field));
  const needs = needsOf({ form, view });
  if (error) return <p class="awaiting help">{`${book.name(error.field)}. ${book.error(error)}`}</p>;
  return (
    <div class="awaiting">
      <p class="help">{needs.length > 0 && ui.answer.stillNeeded}</p>
      <div class="chips">
        {needs.map((id) => (
          <button key={id} type="button" onClick={(event) => showField(event.currentTarget, id)}>
            {book.name(id)}
          </button>
        ))}
      </div>
    </div>
  );
}

export function Figure({ form, view, editable }: OpenCalculator & OnPage): JSX.Element {
  const { Sketch, Canvas } = view;
  const answer = form.lastAnswer;
  const slot = useRef<HTMLDivElement>(null);
  const drawn = Canvas !== undefined || answer !== undefined;
  // It keeps its height without a drawing, so that the fields under it stay put while one is being retyped.
  useLayoutEffect(() => {
    const element = slot.current!;
    if (!drawn) return undefined;
    const observer = new ResizeObserver(([entry]) =>
      element.style.setProperty('--drawn', `${entry!.contentRect.height}px`),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [drawn]);
  return (
    <div ref={slot} class="figure" data-part="drawing">
      {!drawn && <Awaiting form={form} view={view} />}
      {Canvas ? (
        <Canvas form={form} editable={editable} />
      ) : (
        answer && (
          <Settled>
            <Sketch answer={answer} page={{ form, editable }} />
          </Settled>
        )
      )}
    </div>
  );
}
