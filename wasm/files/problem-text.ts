import en from '../words/en/methods/files.ts';
import type { Phrasebook } from '../words/phrasebook.ts';
import ru from '../words/ru/methods/files.ts';
import type { Problem } from './problems.ts';

export const fileWords = { en, ru };

const completed = new WeakSet<Phrasebook['vocabulary']>();

/** A page's own words leave out those of files, which no first answer needs. */
export function withFileWords(book: Phrasebook): Phrasebook {
  if (completed.has(book.vocabulary)) return book;
  completed.add(book.vocabulary);
  const { errors, names } = fileWords[book.language];
  Object.assign(book.vocabulary.errors, errors);
  Object.assign(book.vocabulary.names, { ...names, ...book.vocabulary.names });
  return book;
}

export function problemText(problem: Problem, book: Phrasebook): string {
  const { errors } = withFileWords(book).vocabulary;
  const { code, role, allowed, workedOut } = problem;
  // A column that the file lacks goes by its field's name.
  const named = typeof role === 'string' && workedOut ? { ...problem, column: book.name(role) } : problem;
  const place = (['sheet', 'line', 'column'] as const).flatMap((key) =>
    problem[key] ? [book.fill(key === 'sheet' ? errors['on-sheet']! : book.word(key), named)] : [],
  );
  const sentence =
    code === 'unknown-choice' && typeof role === 'string'
      ? book.error({ code, field: role, allowed })
      : book.fill(errors[code] ?? code, problem);
  return place.length > 0 ? `${place.join(', ').replace(/^./, (first) => first.toUpperCase())}: ${sentence}` : sentence;
}
