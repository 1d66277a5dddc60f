import type { JSX } from 'preact';
import { problemText } from '../../wasm/files/problem-text.ts';
import type { Problem } from '../../wasm/files/problems.ts';
import { useWords } from './context.ts';

interface Props {
  problems: readonly Problem[];
  onDecimal: (decimal: 'comma' | 'point') => void;
}

/** What is wrong with a file. Where a number is ambiguous, it asks how to read it. */
export function Problems({ problems, onDecimal }: Props): JSX.Element {
  const { book, ui } = useWords();
  return (
    <>
      {problems.slice(0, 20).map((problem, index) => (
        <p key={index}>{problemText(problem, book)}</p>
      ))}
      {problems.some(({ code }) => code === 'ambiguous-number') && (
        <div class="actions">
          <button type="button" onClick={() => onDecimal('comma')}>
            {ui.form.decimalComma}
          </button>
          <button type="button" onClick={() => onDecimal('point')}>
            {ui.form.decimalPoint}
          </button>
        </div>
      )}
    </>
  );
}
