import type { Phrases } from '../../locales/phrases.ts';

export default {
  found: ['{pipe}', '{pipe}'],
  none: ['No pipe passes', 'Подходящей трубы нет'],
  atSlope: [
    '{flow} at {slope} · h/d\u00a0=\u00a0{fill} · {velocity}',
    '{flow} при {slope} · h/d\u00a0=\u00a0{fill} · {velocity}',
  ],
  freeSlope: [
    'Lay at {minSlope} or steeper · {flow} · h/d\u00a0=\u00a0{fill} · {velocity}',
    'Уклон не менее {minSlope} · {flow} · h/d\u00a0=\u00a0{fill} · {velocity}',
  ],
  nearest: ['The nearest is {pipe}: {flow} at {slope}', 'Ближайшая — {pipe}: {flow} при {slope}'],
  job: ['Duty', 'Задание'],
} satisfies Phrases;
