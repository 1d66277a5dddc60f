import type { Phrases } from '../../locales/phrases.ts';

export default {
  allColumns: ['With the loads and exact sizes', 'С нагрузками и точными размерами'],
  withHeads: ['With the grade lines and surge', 'С линиями напора и гидроударом'],
  gradeLine: ['Grade line', 'Пьез. линия'],
  cased: [
    '{name:text}, casing {pipe:pipe}, {length:text}\u00a0m',
    '{name:text}, футляр {pipe:pipe}, {length:text}\u00a0м',
  ],
  crossed: [
    '{crossing:@crossing}, level {level:text}, {clearance:text}\u00a0m clear',
    '{crossing:@crossing}, отм.\u00a0{level:text}, в свету {clearance:text}\u00a0м',
  ],
  vesselMark: ['Vessel {volume:volume}', 'Бак {volume:volume}'],
  drawOffMark: ['Draw-off {flow:flow}', 'Отбор {flow:flow}'],
  leftMark: [' L', ' лев.'],
  rightMark: [' R', ' прав.'],
  turnMark: ['T', 'УП'],
  valveMark: ['V', 'Зд'],
  blockMark: ['B', 'У'],
  anchorMark: ['A', 'А'],
  blockSheets: ['Sheets of the blocks', 'Чертежи упоров'],
  billTitle: ['Specification of equipment, products and materials', 'Спецификация оборудования, изделий и материалов'],
  ventMark: ['AV', 'Вз'],
  drainMark: ['WO', 'Вып'],
} satisfies Phrases;
