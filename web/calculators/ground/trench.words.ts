import type { Phrases } from '../../locales/phrases.ts';

export default {
  dig: ['Excavation {excavationVolume}', 'Выемка {excavationVolume}'],
  shallow: ['The trench is too shallow', 'Глубины не хватает'],
  narrow: ['The trench is too narrow', 'Ширины не хватает'],
  unsafe: ['The walls will not stand', 'Стенки не устоят'],
  subject: [
    '{pipe} · {length} of trench, {trenchDepth} deep and {bottomWidth} at the bottom',
    '{pipe} · длина {length}, глубина {trenchDepth}, по дну {bottomWidth}',
  ],
  trench: ['Trench', 'Траншея'],
  walls: ['Walls', 'Стенки'],
  drawing: ['Section of the trench', 'Разрез траншеи'],
  backfill: ['backfill', 'обратная засыпка'],
  surround: ['surround {height:length}', 'обсыпка {height:length}'],
  bedding: ['bedding {height:length}', 'подготовка {height:length}'],
  frostLine: ['frost {depth:length}', 'промерзание {depth:length}'],
} satisfies Phrases;
