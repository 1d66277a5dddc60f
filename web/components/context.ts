import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Words } from '../form/form.ts';

export const WordsContext = createContext<Words | undefined>(undefined);

export function useWords(): Words {
  const words = useContext(WordsContext);
  if (!words) throw new Error('useWords needs a WordsContext above it');
  return words;
}
