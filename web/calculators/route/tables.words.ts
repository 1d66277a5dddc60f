import type { Phrases } from '../../locales/phrases.ts';

export default {
  allColumns: ['With the loads and exact sizes', 'С нагрузками и точными размерами'],
  withHeads: ['With the grade lines and surge', 'С линиями напора и гидроударом'],
  gradeLine: ['Grade line', 'Пьез. линия'],
  cased: ['{name:text}, casing {pipe:pipe}', '{name:text}, футляр {pipe:pipe}'],
  turnMark: ['T', 'УП'],
  ventMark: ['AV', 'Вз'],
  drainMark: ['WO', 'Вып'],
} satisfies Phrases;
