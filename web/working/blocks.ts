import type { ComponentChild } from 'preact';
import type { Formula } from './formula.ts';
import type { WorkingLine } from './lines.ts';

export type NoteCell = string | Formula;

export interface Figure {
  /** Unique within its note. */
  id: string;
  node: ComponentChild;
  caption?: string;
}

export interface NoteTable {
  kind: 'table';
  head?: string[];
  rows: NoteCell[][];
  /** Shares of the width. */
  widths: number[];
  /** In a smaller type, for many columns of figures. */
  dense?: boolean;
}

/** A calculation note's content, which the printed page and the DOCX both set. */
export type Block =
  | { kind: 'title' | 'heading' | 'subheading' | 'label' | 'text' | 'verdict' | 'footnotes'; text: string }
  | { kind: 'paragraph'; label: string; text: string }
  /** `first` numbers the items from that one on. */
  | { kind: 'list'; items: string[]; first?: number }
  | NoteTable
  /** One across the page, or two side by side. */
  | { kind: 'figures'; figures: Figure[]; wide?: boolean }
  | { kind: 'beside'; figure: Figure; blocks: Block[] }
  | { kind: 'brand'; name: string; logo?: string }
  | { kind: 'working'; lines: WorkingLine[] };
