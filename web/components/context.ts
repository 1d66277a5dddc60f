import type { Signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { TitlePart } from '../../wasm/files/project.ts';
import type { CalculatorId, Inputs } from '../../wasm/types.ts';
import type { Words } from '../form/form.ts';

export const WordsContext = createContext<Words | undefined>(undefined);

export function useWords(): Words {
  const words = useContext(WordsContext);
  if (!words) throw new Error('useWords needs a WordsContext above it');
  return words;
}

/** Opens another calculator, filled in. Absent where a calculator stands alone: embedded, or in a note. */
export const OpenContext = createContext<((id: CalculatorId, inputs: Inputs) => void) | undefined>(undefined);

/** Of a drawing whose text is life size on a phone. */
export const narrowSheet = 360;

/** The width that a chart, a profile or a map is laid out for. It is greater on a desk, and not on paper. */
export const SheetWidth = createContext(narrowSheet);

/** Goes on to another calculator with this one's pipe and duty, or with `inputs` in their place. */
export const NextContext = createContext<((id: CalculatorId, inputs?: Inputs) => void) | undefined>(undefined);

/** What a title block says. The date is as `<input type="date">` gives it. */
export type Stamp = Partial<Record<TitlePart | 'project' | 'name' | 'author' | 'date', string>>;

/** A manufacturer, on whose page a calculator stands. */
export interface Brand {
  name?: string;
  /** The address of an image. */
  logo?: string;
}

/** What the page around knows of a calculator's papers. */
export interface PaperHost {
  stamp: Signal<Stamp>;
  set: (part: keyof Stamp, text: string) => void;
  brand?: Brand;
}

/** It is fetched with the first paper, and is the same for all. */
export const PaperContext = createContext<(() => Promise<PaperHost>) | undefined>(undefined);
