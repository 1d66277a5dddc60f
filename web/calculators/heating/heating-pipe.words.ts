import type { Phrases } from '../../locales/phrases.ts';

export default {
  drop: ['Loss of {pressureDrop}', 'Потери {pressureDrop}'],
  size: ['{pipe}', '{pipe}'],
  none: ['No pipe passes', 'Подходящей трубы нет'],
  steep: ['Loss per metre is too high', 'Удельные потери велики'],
  subjectOfDrop: ['{pipe}, {length} · {massFlow} · {dropPerMetre}', '{pipe}, {length} · {massFlow} · {dropPerMetre}'],
  subjectOfSize: [
    '{massFlow} · {velocity} · loss of {pressureDrop} over {length}',
    '{massFlow} · {velocity} · потери {pressureDrop} на {length}',
  ],
  subjectOfFailure: ['{pipe} · {velocity} · loss of {pressureDrop}', '{pipe} · {velocity} · потери {pressureDrop}'],
  load: ['Heat load or flow', 'Нагрузка или расход'],
  local: ['Local losses', 'Местные потери'],
  method: ['Method', 'Метод расчёта'],
  fitting: ['Fitting', 'Фасонная часть'],
  addFitting: ['Add a fitting', 'Добавить фасонную часть'],
  valve: ['Valve', 'Клапан'],
  addValve: ['Add a valve', 'Добавить клапан'],
  drawing: ['The pipe and its losses', 'Участок и его потери'],
  frictionDrop: ['Friction', 'Трение'],
  localDrop: ['Local', 'Местные'],
  valveDrop: ['Valves', 'Клапаны'],
  total: ['In all', 'Всего'],
  available: ['available {drop:drop}', 'располагаемое {drop:drop}'],
  limit: ['limit {drop:drop-per-length}', 'предел {drop:drop-per-length}'],
} satisfies Phrases;
