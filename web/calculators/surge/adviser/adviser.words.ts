import type { Phrases } from '../../../locales/phrases.ts';

export default {
  title: ['Protections', 'Варианты защиты'],
  running: ['Sizing each protection…', 'Идёт подбор защиты…'],
  close: ['Close the protections', 'Закрыть варианты защиты'],
  none: [
    'No single measure is enough. Change the main or the event.',
    'Ни одной меры по отдельности недостаточно. Измените водовод или событие.',
  ],
  failing: ['Will not help: {count:count}', 'Не помогут: {count:count}'],
  tried: ['What was tried', 'Что было проверено'],
  airValve: ['Air valve {number:count}', 'Вантуз {number:count}'],
  pressures: ['pressure {lowest:text} to {highest:text}', 'давление {lowest:text}…{highest:text}'],
  standsVacuum: [
    'Pipe and joints must stand {vacuum:pressure^} of vacuum',
    'Труба и стыки должны выдерживать вакуум {vacuum:pressure^}',
  ],
  replaces: ['In place of the present device', 'Вместо нынешнего устройства'],

  wall: ['Pipe {pipe}', 'Труба {pipe}'],
  wallClass: ['Pipe rated {pressureClass}', 'Труба класса {pressureClass}'],
} satisfies Phrases;
