import type { Language } from '../../types.ts';
import type { Words } from '../vocabulary.ts';

const helps = { en: () => import('./en.ts'), ru: () => import('./ru.ts') };

/**
 * What each field means, with its typical values. A key is `FIELD`, or `CALCULATOR.FIELD` or `LIST.COLUMN` where it has
 * more to say there. No first answer needs it, so it is no part of a calculator's packs.
 */
export const loadHelp = async (language: Language): Promise<Words> => (await helps[language]()).default;
