import en from '../../../locales/adviser.en.ts';
import ru from '../../../locales/adviser.ru.ts';

export const adviserWords = { en, ru };
