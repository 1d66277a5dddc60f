import type { Phrases } from '../../locales/phrases.ts';

export default {
  size: ['Economic size {sign}\u00a0{dn}', 'Экономичен {sign}\u00a0{dn}'],
  bore: ['Economic bore {economicBore}', 'Внутренний ⌀\u00a0{economicBore}'],
  none: ['No size is wide enough', 'Нужного диаметра нет'],
  subject: [
    '{material}, {flow}[ in {several} lines][ · {velocity}][ · exact bore {exact}]',
    '{material}, {flow}[, ниток: {several}][ · {velocity}][ · по расчёту {exact}]',
  ],
  main: ['Main', 'Водовод'],
  costs: ['Economic factor, or prices', 'Экономический фактор или цены'],
  sizes: ['Sizes to choose from', 'Сортамент'],
  drawing: ['Neighbouring sizes, and the flows that each suits', 'Соседние диаметры и их предельные расходы'],
  limits: ['Limiting flows of one line, {unit:text}', 'Предельные расходы одной нитки, {unit:text}'],
} satisfies Phrases;
