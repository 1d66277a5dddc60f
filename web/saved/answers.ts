import { effect } from '@preact/signals';
import { isCalculatorId } from '../../wasm/napor.ts';
import type { Draft } from '../../wasm/shapes.ts';
import type { Answer, Language, UnitSystem } from '../../wasm/types.ts';
import { openCalculator } from '../calculators/open.ts';
import type { Form } from '../form/form.ts';
import { isMissing } from '../form/needs.ts';
import { summaryOf, type Summary } from '../view/summary.ts';
import type { OpenCalculator } from '../view/view.ts';

export interface Settings {
  language: Language;
  system: UnitSystem;
}

export interface Question extends Draft {
  calculator: string;
}

/** An answer, or why there is none. */
export type Outcome = Summary | 'blank' | 'invalid' | 'unavailable';

export interface Calculated extends OpenCalculator {
  outcome: Outcome;
  answer?: Answer;
  keyResults: string[];
}

let queue: Promise<unknown> = Promise.resolve();

/** Resolves when the form has its result, or is no longer wanted. */
function settled(form: Form, wanted: AbortSignal): Promise<void> {
  let stop: () => void;
  return new Promise<void>((resolve) => {
    wanted.addEventListener('abort', () => resolve());
    stop = effect(() => void (form.result.value && !form.busy && resolve()));
  }).finally(() => stop());
}

/** Read before the form is closed, after which it gives no answer. */
function readOff(calculator: OpenCalculator): Calculated {
  const { form, view } = calculator;
  const { answer, errors } = form;
  if (answer) return { form, view, answer, outcome: summaryOf(calculator, answer), keyResults: view.keyResults(form) };
  return { form, view, outcome: errors.every((error) => isMissing(form, error)) ? 'blank' : 'invalid', keyResults: [] };
}

/**
 * Calculates in a form of its own, one calculation at a time and with a breath between them. Undefined if it is no longer
 * wanted, or if this release has no such calculator or cannot fetch it.
 */
export function calculated(
  { calculator: id, inputs, origins }: Question,
  { language, system }: Settings,
  wanted: AbortSignal,
): Promise<Calculated | undefined> {
  async function run(): Promise<Calculated | undefined> {
    await new Promise((resolve) => setTimeout(resolve));
    if (wanted.aborted || !isCalculatorId(id)) return undefined;
    const calculator = await openCalculator(id, language, system);
    const { form } = calculator;
    if (wanted.aborted) return undefined;
    try {
      form.load(inputs, origins);
      form.start();
      await settled(form, wanted);
      return wanted.aborted ? undefined : readOff(calculator);
    } finally {
      form.close();
    }
  }
  const turn = queue.then(run).catch(() => undefined);
  queue = turn;
  return turn;
}
