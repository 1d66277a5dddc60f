import type { JSX } from 'preact';
import { problemText } from '../../wasm/files/problem-text.ts';
import type { Problem } from '../../wasm/files/problems.ts';
import { useWords } from './context.ts';

/** What is wrong with a file, or what was guessed of it. */
export function Problems({ problems }: { problems: readonly Problem[] }): JSX.Element {
  const { book } = useWords();
  return (
    <>
      {problems.slice(0, 20).map((problem, index) => (
        <p key={index} data-problem={problem.code}>
          {problemText(problem, book)}
        </p>
      ))}
    </>
  );
}
