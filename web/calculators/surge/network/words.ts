import en from '../../../locales/wave-map.en.ts';
import ru from '../../../locales/wave-map.ru.ts';

export const mapWords = { en, ru };
