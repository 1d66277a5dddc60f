import type { Answer } from '../../../wasm/types.ts';
import type { EntryRow } from '../../form/entries.ts';
import type { Form, Words } from '../../form/form.ts';
import type { Phrase } from '../../locales/phrases.ts';

/** What a calculator tells of one of its lists, beyond its declaration. */
export interface ListLook {
  /** What one row is: "Point". */
  row?: Phrase;
  /** On the button that adds one. */
  add?: Phrase;
  /** The columns that come first and that Enter walks through. By default those that are not `advanced`. */
  columns?: readonly string[];
  /** Columns that a drawing fills, and that are not shown merely for being filled. */
  tucked?: readonly string[];
  /** A few words of what the answer says of a row, for its card. */
  remark?: (answer: Answer, index: number, words: Words) => string | undefined;
  /** Where the rows differ in kind: whether a row of this kind has that cell. */
  suits?: (row: EntryRow, column: string) => boolean;
  /** The `id` of the `<datalist>` that suggests values for a cell. */
  suggestions?: (row: EntryRow, column: string) => string | undefined;
  /** What a row starts with, if it is added at `index`. */
  newRow?: (form: Form, index: number) => EntryRow;
}
