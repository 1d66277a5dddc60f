import type { Phrases } from '../../locales/phrases.ts';

export default {
  place: ['Point of the route', 'Точка трассы'],
  inlet: ['before the break', 'до гашения напора'],
  outlet: ['beyond the break', 'после гашения напора'],
  surge: ['Surge', 'Гидроудар'],
  governs: [
    'Governs from {chainage:chainage} to {endChainage:chainage}: {state:text}[, at up to {utilisation:share} of what the pipe allows]. Lowest pressure: {lowState:text}.',
    'От {chainage:chainage} до {endChainage:chainage} определяющий режим: {state:text}[, до {utilisation:share} допустимого]. Наименьшее давление: {lowState:text}.',
  ],
  open: ['Open this point in', 'Открыть эту точку в расчёте'],
} satisfies Phrases;
