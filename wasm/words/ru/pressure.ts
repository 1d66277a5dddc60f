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
    maxGradient: 'Наибольшие удельные потери',
    hydraulicPower: 'Полезная мощность',
    fittingMop: 'Максимальное давление для деталей из НПВХ',
    longTermStrength: 'Длительная прочность',
    hoopStress: 'Напряжение в стенке',
    wallSeries: 'Серии труб',
    pvcFittings: 'Детали этого диаметра',
    greatestLineHead: 'Наибольший напор при работе и остановке',
    governingPressure: 'Наибольшее установившееся давление',
    lifeMop: 'Допустимое давление на заданный срок службы',
    classStrength: 'Длительная прочность на 50 лет',
  },
  remedies: {
    'more-head': 'Нужен напор {head:head^}.',
    'less-flow': 'Имеющийся напор пропустит {flow:flow_}.',
    'allow-gradient': 'В этой трубе {gradient:gradient^}. Измените ограничение или сортамент.',
  },
  errors: {
    'range-without-series': 'В этом сортаменте нет серий SDR. Оставьте поле пустым.',
  },
  checks: {
    'service-life': 'Давление на заданный срок службы',
  },
  conditions: {
    'pressure-within-class':
      'Давление нигде не превышает {pressure:pressure_}: ни в понижениях трассы, ни при работе насоса на закрытую задвижку.',
  },
  notes: {
    'density-of-water': 'Плотность принята как у воды. Для другой жидкости задайте её.',
    'gravity-suffices': 'Насос не нужен: перепад высот даёт запас {head:head}.',
    'no-hydraulic-limit': 'Не ограничены ни скорость, ни потери, ни напор, поэтому проходит самая малая труба.',
  },
  subscripts: {
    life: 'сл',
    loss: 'пот',
    useful: 'пол',
  },
} satisfies typeof en;
