import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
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
