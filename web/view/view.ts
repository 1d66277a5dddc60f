import type { ComponentType } from 'preact';
import type { Sheet } from '../../wasm/files/sheets.ts';
import type { AnyShape, Answer, CalculatorId, Calculators, Inputs, Shape, Shown, Term } from '../../wasm/types.ts';
import type { ChartSpec } from '../components/Chart.tsx';
import type { Editors } from '../components/Fields.tsx';
import type { WorkerUse } from '../form/background.ts';
import type { Form, Words } from '../form/form.ts';
import type { ToolsLocale } from '../locales/index.ts';
import type { Block } from '../working/blocks.ts';

/** What a part of the results is told of the page that it stands on. */
export interface OnPage {
  form: Form;
  /** False where a host page has locked or hidden fields, which the part must then leave alone. */
  editable: boolean;
}

/** What a calculator adds to the page that its declaration already gives it. */
export interface View<S extends Shape = AnyShape> {
  /** The two or three outputs that stay in sight. */
  headline: (form: Form) => (keyof S['values'] & string)[];
  /** In a note it has no `page`. */
  Sketch: ComponentType<{ answer: Answer<S>; page?: OnPage }>;
  /** Under the verdict, where it stays in sight. It may change the fields. */
  Offer?: ComponentType<{ form: Form }>;
  /** Above the results. It stays while there is no answer. */
  Advice?: ComponentType<OnPage>;
  /** In place of the plain grid of that list field. */
  editors?: Editors;
  charts?: (answer: Answer<S>, words: Words) => ChartSpec[];
  /** In place of the plain table of that name. */
  tables?: Partial<Record<string, ComponentType<{ answer: Answer<S>; columns: readonly Term[] }>>>;
  /** In place of that table's own columns and rows: on the page, in its export and in the note. */
  sheets?: Partial<Record<string, (answer: Answer<S>, words: Words, columns: readonly Term[]) => Sheet>>;
  tablesFolded?: boolean;
  /** Makes the note a record to be filled in and signed on site. */
  record?: (answer: Answer<S>, words: Words, tools: ToolsLocale) => { title: string; blocks: Block[] };
  /** Above the fields. */
  Lead?: ComponentType<{ form: Form }>;
  /** It may take long, and so runs in a worker. */
  background?: WorkerUse;
  /** Buttons under the fields that rewrite them. */
  Actions?: ComponentType<{ form: Form }>;
  /** The other fields that a person's edit of one changes, so that they never contradict each other. */
  implied?: Form['implied'];
  /** It has nothing to do with a water main, and neither takes nor hands on a pipe or a flow. */
  apart?: boolean;
  /** Where the job usually goes on. */
  next?: CalculatorId[];
  /** Those of `next` that take more than a pipe and a flow, each with what it takes of these inputs. */
  handsOn?: Partial<Record<CalculatorId, (inputs: Inputs) => Inputs>>;
}

export type ViewOf<Id extends CalculatorId> = View<Calculators[Id]>;

export interface OpenCalculator {
  form: Form;
  view: View;
}

export const isShown = ({ onlyFor }: Shown): boolean => onlyFor !== 'programs';

export const isReported = ({ onlyFor }: Shown): boolean => onlyFor === undefined;
