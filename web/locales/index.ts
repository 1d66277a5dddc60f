import { once } from '../../wasm/modules.ts';
import type { Language } from '../../wasm/types.ts';
import { loadVocabulary } from '../../wasm/words/packs.ts';
import type en from './en.ts';
import type homeEn from './home.en.ts';
import type toolsEn from './tools.en.ts';

/** The page's own words. Those for what the core returns are in `wasm/words`. */
export type Locale = typeof en;

const locales = { en: () => import('./en.ts'), ru: () => import('./ru.ts') };

export const loadLocale = once(async (language: Language): Promise<Locale> => (await locales[language]()).default);

/** The words that the shell needs, which come without any WebAssembly. */
export interface Shell {
  language: Language;
  ui: Locale;
  titles: Record<string, string>;
}

export async function loadShell(language: Language): Promise<Shell> {
  const [ui, { titles }] = await Promise.all([loadLocale(language), loadVocabulary(language, [])]);
  return { language, ui, titles };
}

/** The first of the reader's languages that we have. The norms of Belarus are in Russian too. */
export function preferredLanguage(tags: readonly string[]): Language {
  for (const tag of tags) {
    if (/^(ru|be)\b/i.test(tag)) return 'ru';
    if (/^en\b/i.test(tag)) return 'en';
  }
  return 'en';
}

/** The words of reports, projects, sweeps and batches, which no first answer needs. */
export type ToolsLocale = typeof toolsEn;

const toolLocales = { en: () => import('./tools.en.ts'), ru: () => import('./tools.ru.ts') };

export const loadToolsLocale = once(
  async (language: Language): Promise<ToolsLocale> => (await toolLocales[language]()).default,
);

/** What each calculator is for, which only the home page says. */
export type HomeLocale = typeof homeEn;

export const homeLocales: Record<Language, () => Promise<{ default: HomeLocale }>> = {
  en: () => import('./home.en.ts'),
  ru: () => import('./home.ru.ts'),
};
