import type { Phrases } from '../../locales/phrases.ts';

export default {
  found: ['{pipe}[ · {class}]', '{pipe}[ · {class}]'],
  none: ['No pipe passes', 'Подходящей трубы нет'],
  subject: [
    '{flow}[ over {length}] · {velocity}[ · head loss {headLoss}][ · {perKm}]',
    '{flow}[ на {length}] · {velocity}[ · потери {headLoss}][ · {perKm}]',
  ],
  nearest: ['The nearest is {pipe}: {flow} at {velocity}', 'Ближайшая — {pipe}: {flow} при {velocity}'],
  job: ['Duty', 'Задание'],
  local: ['Local losses', 'Местные потери'],
  own: ['Your own pipes', 'Свои трубы'],
  neighbours: ['Neighbouring pipes, to one scale', 'Соседние трубы в одном масштабе'],
  chosen: ['The lightest that passes', 'Самая лёгкая из проходящих'],
  heavier: ['Passes, but is heavier', 'Проходит, но тяжелее'],
  failsOn: ['Fails: {checks:text}', 'Не проходит: {checks:text}'],
  take: ['Check it', 'Проверить'],
} satisfies Phrases;
