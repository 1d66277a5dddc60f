import { batch, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Inputs } from '../../../../wasm/types.ts';
import { useWords } from '../../../components/context.ts';
import { reveal } from '../../../components/reveal.ts';
import { adopt } from '../../../form/adopt.ts';
import type { Form } from '../../../form/form.ts';
import { adviserWords } from './words.ts';

interface Change {
  /** The option, in words. */
  name: string;
  undo: () => void;
}

/** `used` is what the options were sized for. */
export type Apply = (name: string, inputs: Inputs, used: Inputs) => void;

/** An option can be taken back until something else is changed. */
export function useApplying(form: Form): { applied?: Change; apply: Apply } {
  const last = useSignal<(Change & { left: Inputs }) | undefined>(undefined);
  return {
    applied: last.value?.left === form.inputs.value ? last.value : undefined,
    apply: (name, inputs, used) =>
      batch(() => {
        adopt(form, inputs, used);
        last.value = { name, undo: () => form.step('undo'), left: form.inputs.value };
      }),
  };
}

export function Applied({ name, undo }: Change): JSX.Element {
  const { book, ui } = useWords();
  const banner = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => reveal(banner.current), []);
  return (
    <div ref={banner} class="card titled" data-part="applied" role="status" tabIndex={-1}>
      <p>{book.fill(adviserWords[book.language].applied, { name })}</p>
      <button type="button" onClick={undo}>
        {ui.form.undo}
      </button>
    </div>
  );
}
