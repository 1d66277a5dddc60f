import type en from '../en/pressure.ts';

export const titles = {
  'pipe-sizing': 'Подбор трубы',
  'pressure-pipe': 'Потери напора',
  'pressure-rating': 'Класс давления',
  'buried-pipe': 'Прочность в грунте',
  'thrust-block': 'Бетонный упор',
  'restrained-length': 'Замковые соединения',
};

export default {
  names: {
    minVelocity: 'Наименьшая скорость',
    maxGradient: 'Предельные удельные потери',
    hydraulicPower: 'Полезная мощность',
    fittingMop: 'Предел для фасонных частей НПВХ',
    longTermStrength: 'Длительная прочность',
    hoopStress: 'Кольцевое напряжение',
    wallSeries: 'Серии труб',
    pvcFittings: 'Фасонные части этого диаметра',
    greatestLineHead: 'Наибольший напор при работе и остановке',
    governingPressure: 'Расчётное внутреннее давление',
    lifeMop: 'Допустимо на срок службы',
    classStrength: 'Длительная прочность на 50 лет',
  },
  remedies: {
    'more-head': 'Нужен напор {head:head^}.',
    'less-loss': 'Задросселируйте линию, чтобы потери напора в самой трубе были не более {head:head_}.',
    'less-flow': 'При располагаемом напоре расход {flow:flow_}.',
    'allow-gradient': 'Потери в этой трубе {gradient:gradient^}. Измените ограничение или сортамент.',
  },
  errors: {
    'range-without-series': 'В этом сортаменте нет серий SDR. Оставьте поле пустым.',
  },
  checks: {
    'service-life': 'Давление с учётом срока службы',
  },
  conditions: {
    'fittings-within-head': 'Местные потери не учтены: они не больше {head:head_}.',
    'pressure-within-class':
      'Давление нигде не выше {pressure:pressure_}, в том числе в нижних точках и при работе насоса на закрытую задвижку.',
  },
  notes: {
    'density-of-water': 'Принята плотность воды. Для другой жидкости задайте плотность.',
    'gravity-suffices': 'Насос не нужен: перепад отметок даёт запас {head:head}.',
    'no-hydraulic-limit': 'Скорость, потери и напор не ограничены, поэтому проходит наименьшая труба.',
  },
  subscripts: {
    life: 'сл',
    loss: 'пот',
    useful: 'пол',
  },
} satisfies typeof en;
