import type en from './adviser.en.ts';

export default {
  title: 'Варианты защиты',
  running: 'Идёт подбор защиты…',
  close: 'Закрыть варианты защиты',
  passing: 'Подходящих вариантов: {count:count} из {total:count}.',
  none: 'Ни одной из этих мер по отдельности недостаточно. Измените водовод или режим и повторите подбор.',
  tried: 'Что было проверено',
  apply: 'Применить',
  applied: 'Применено: {name:text}.',
} satisfies typeof en;
