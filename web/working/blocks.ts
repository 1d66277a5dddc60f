import type { Formula } from './formula.ts';
import type { WorkingLine } from './lines.ts';

export type NoteCell = string | Formula;

/** A calculation note's content, which the printed page and the DOCX both set. */
export type Block =
  | { kind: 'title' | 'heading' | 'text' | 'verdict' | 'footnotes'; text: string }
  | { kind: 'list'; items: string[] }
  | { kind: 'table'; head?: string[]; rows: NoteCell[][]; widths?: number[] }
  | { kind: 'figures' }
  | { kind: 'working'; lines: WorkingLine[] };
