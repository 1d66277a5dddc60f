import { stemmer as englishStem } from '@orama/stemmers/english';
import { stemmer as russianStem } from '@orama/stemmers/russian';
import MiniSearch from 'minisearch';
import type { CalculatorId } from '../../../wasm/types.ts';
import { loadVocabulary } from '../../../wasm/words/packs.ts';
import en from '../../locales/home.en.ts';
import ru from '../../locales/home.ru.ts';

/** Gives the calculators for a query in either language, best first. */
export type Search = (query: string) => CalculatorId[];

/** What a word counts for in each part of a calculator's description. */
const weights = { title: 5, synonyms: 6, keywords: 2, task: 1 };
type Part = keyof typeof weights;

/** A word that only begins alike counts for this share. */
const begunShare = 0.4;

/** A result with less than this share of the best one's score is left out. */
const leastShare = 0.25;

/** In a shorter word one slip makes too many other words. */
const shortestForgiven = 6;

/** Figures fall away, so «ПЭ100» is «пэ». A lone letter tells nothing, so "h/d", "1000i" and «К1» stay whole. */
const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replaceAll('ё', 'е')
    .match(/h\/d|1000i|к[12](?!\d)|\p{L}+/gu) ?? [];

const stopWords = new Set(wordsOf(`${en.stopWords.keywords} ${ru.stopWords.keywords}`));

/** Twice in Russian, since a surname has an ending of its own under that of its case: «Шевелев», «Шевелева». */
const stemOf = (word: string): string => (/[а-я]/.test(word) ? russianStem(russianStem(word)) : englishStem(word));

/** With each pair of neighbouring letters swapped, which an edit distance counts as two slips. */
const swapsOf = (word: string): string[] =>
  [...word.slice(1)].map((letter, at) => word.slice(0, at) + letter + word[at] + word.slice(at + 2));

export async function loadSearch(): Promise<Search> {
  const vocabularies = await Promise.all([loadVocabulary('en', []), loadVocabulary('ru', [])]);
  const ids = Object.keys(en.purposes) as CalculatorId[];
  const textOf = (id: CalculatorId, part: Part): string =>
    (part === 'title'
      ? vocabularies.map(({ titles }) => titles[id])
      : [en, ru].map(({ purposes }) => purposes[id][part])
    ).join(' ');

  const parts = Object.keys(weights) as Part[];
  const index = new MiniSearch({
    fields: parts,
    tokenize: wordsOf,
    // The whole word serves while its ending is half typed.
    processTerm: (word) => (stopWords.has(word) ? null : [word, stemOf(word)]),
    searchOptions: { processTerm: (word) => word },
  });
  index.addAll(ids.map((id) => ({ id, ...Object.fromEntries(parts.map((part) => [part, textOf(id, part)])) })));

  /** What one word counts for in each calculator that has it. A slip is looked for only if the word is unknown. */
  function scoresOf(word: string, last: boolean): Map<CalculatorId, number> {
    const forms = [word, stemOf(word)];
    const long = word.length >= shortestForgiven;
    let found = index.search(forms.join(' '), { prefix: (form) => form.length > 4 || (last && form === word) });
    if (found.length === 0 && long) found = index.search(swapsOf(word).join(' '));
    if (found.length === 0 && word.length >= shortestForgiven - 1)
      found = index.search(forms.join(' '), { fuzzy: (form) => form.length >= shortestForgiven - 1 && 1 });

    const rarity = Math.log(1 + ids.length / found.length);
    return new Map(
      found.map(({ id, match }) => {
        const scores = Object.entries(match).flatMap(([term, within]) =>
          within.map((part) => weights[part as Part] * (forms.includes(term) ? 1 : begunShare)),
        );
        return [id as CalculatorId, rarity * Math.max(...scores)];
      }),
    );
  }

  return (query) => {
    const words = wordsOf(query);
    const scores = words.flatMap((word, at) => (stopWords.has(word) ? [] : [scoresOf(word, at === words.length - 1)]));
    const ranked = ids
      .map((id) => {
        const own = scores.flatMap((each) => each.get(id) ?? []);
        const named = vocabularies.some(({ titles }) => wordsOf(titles[id]!).join() === words.join());
        // To match more of the words counts for more than to match one of them well.
        return { id, score: own.reduce((sum, score) => sum + score, 0) * own.length * (named ? 2 : 1) };
      })
      .sort((a, b) => b.score - a.score);
    return ranked.filter(({ score }) => score > leastShare * ranked[0]!.score).map(({ id }) => id);
  };
}
