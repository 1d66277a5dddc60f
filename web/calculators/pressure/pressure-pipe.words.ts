import type { Phrases } from '../../locales/phrases.ts';

export default {
  lossFound: ['Head loss {headLoss}', 'Потери напора {headLoss}'],
  flowFound: ['Flow {flow}', 'Расход {flow}'],
  atFlow: [
    '{pipe}, {length} · {flow} at {velocity} · {gradient}',
    '{pipe}, {length} · {flow} при {velocity} · {gradient}',
  ],
  atLoss: ['{pipe}, {length} · head loss {headLoss} · {velocity}', '{pipe}, {length} · потери {headLoss} · {velocity}'],
  duty: ['Flow, or head loss', 'Расход или потери'],
  heads: ['Heads', 'Напоры'],
  local: ['Local losses', 'Местные потери'],
  fitting: ['Fitting', 'Фасонная часть'],
  addFitting: ['Add a fitting', 'Добавить фасонную часть'],
  drawing: ['The pipe and its grade line', 'Труба и пьезометрическая линия'],
  required: ['required head', 'требуемый напор'],
  loss: ['head loss', 'потери'],
  residual: ['residual head', 'свободный напор'],
  lift: ['static lift', 'подъём'],
  fall: ['fall', 'спуск'],
  chart: ['Head loss against flow', 'Потери в зависимости от расхода'],
} satisfies Phrases;
