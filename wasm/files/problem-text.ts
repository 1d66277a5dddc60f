import en from '../words/en/methods/files.ts';
import type { Phrasebook } from '../words/phrasebook.ts';
import ru from '../words/ru/methods/files.ts';
import type { Words } from '../words/vocabulary.ts';
import type { Problem } from './problems.ts';

/** A page's own words leave out the faults of files, which no first answer needs. */
export function withFileWords(book: Phrasebook): Phrasebook {
  const errors: Words = { en, ru }[book.language].errors;
  Object.assign(book.vocabulary.errors, errors);
  return book;
}

export function problemText(problem: Problem, book: Phrasebook): string {
  const place = (['line', 'column'] as const).flatMap((key) =>
    problem[key] ? [book.fill(book.word(key), problem)] : [],
  );
  const sentence = book.fill(withFileWords(book).vocabulary.errors[problem.code] ?? problem.code, problem);
  return place.length > 0 ? `${place.join(', ')}: ${sentence}` : sentence;
}
