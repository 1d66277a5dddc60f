import en from '../../locales/route.en.ts';
import ru from '../../locales/route.ru.ts';

export const routeWords = { en, ru };
