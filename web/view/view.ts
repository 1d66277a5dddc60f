import type { ComponentType } from 'preact';
import type { Sheet } from '../../wasm/files/sheets.ts';
import type { AnyShape, Answer, CalculatorId, Calculators, Inputs, Shape, Shown, Term } from '../../wasm/types.ts';
import type { ChartSpec } from '../components/Chart.tsx';
import type { Layout } from '../fields/Fields.tsx';
import type { WorkerUse } from '../form/background.ts';
import type { Form, Words } from '../form/form.ts';
import type { ToolsLocale } from '../locales/index.ts';
import type { Block } from '../working/blocks.ts';
import type { Remedies } from './remedies.ts';
import type { Saying } from './sentence.ts';

/** What a part of the results is told of the page that it stands on. */
export interface OnPage {
  form: Form;
  /** False where a host page has locked or hidden fields, which the part must then leave alone. */
  editable: boolean;
}

export interface TableProps<S extends Shape = AnyShape> {
  form: Form;
  answer: Answer<S>;
  columns: readonly Term[];
}

type FieldOf<S extends Shape> = keyof S['inputs'] & string;

/** What a calculator adds to the page that its declaration already gives it. */
export interface View<S extends Shape = AnyShape> extends Layout<FieldOf<S>> {
  /** The answer to its own question. */
  say: (answer: Answer<S>, words: Words) => Saying;
  /** The checks that its question is about. A pass quotes the one of them that is nearest its limit. */
  leadChecks?: readonly S['checks'][];
  /** The two to six outputs that are shown as cards. */
  keyResults: (form: Form) => (keyof S['values'] & string)[];
  /** The choices that say which question is asked. Clearing the example leaves them. */
  modes?: readonly FieldOf<S>[];
  /**
   * What a blank form asks for, beyond the fields that are `required`: together they give a verdict that is not
   * `incomplete`. A list within it is a field with those that would do in its place.
   */
  asks?: readonly (FieldOf<S> | readonly FieldOf<S>[])[];
  /** Readings taken on site, for which no example may stand. */
  measured?: readonly FieldOf<S>[];
  /** What each remedy changes in the form, beyond those that `remedies.ts` knows. */
  remedies?: Remedies;
  /** The remedies that `Advice` puts better, and that are so not listed. */
  advised?: readonly string[];
  /** Whole on the first screen, so no taller than about 230. In a note it has no `page`. */
  Sketch: ComponentType<{ answer: Answer<S>; page?: OnPage }>;
  /** On the page, in place of `Sketch`: a drawing that is edited, and so stays while there is no answer. */
  Canvas?: ComponentType<OnPage>;
  /** Under the drawing. It stays while there is no answer. */
  Advice?: ComponentType<OnPage>;
  /** At the head of the results. */
  Details?: ComponentType<{ answer: Answer<S>; page: OnPage }>;
  charts?: (answer: Answer<S>, words: Words) => ChartSpec[];
  /** In place of the plain table of that name. */
  tables?: Partial<Record<string, ComponentType<TableProps<S>>>>;
  /** In place of that table's own columns and rows: on the page, in its export and in the note. */
  sheets?: Partial<Record<string, (answer: Answer<S>, words: Words, columns: readonly Term[]) => Sheet>>;
  /** The tables that are unfolded at first. */
  openTables?: readonly (keyof S['tables'] & string)[];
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
  /** Its lists are most of its input, and on a desk get half of the width. */
  wide?: boolean;
  /** Where the job usually goes on. */
  next?: CalculatorId[];
  /** Fields of the next calculator, each with the input or output of this one that it takes under another name. */
  carries?: (answer: Answer<S>) => Record<string, string>;
  /** The fields that take a figure of the duty under another name, by that figure's. */
  takes?: Partial<Record<string, FieldOf<S>>>;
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
