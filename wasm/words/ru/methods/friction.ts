import type en from '../../en/methods/friction.ts';

export default {
  names: {
    frictionLaw: 'Формула потерь',
    roughness: 'Шероховатость',
    hazenWilliamsC: 'Коэффициент Хазена — Вильямса',
    kinematicViscosity: 'Кинематическая вязкость',
    fitting: 'Фасонная часть',
    fittings: 'Местные сопротивления',
    fittingLossSum: 'Σζ по списку',
    localLossSum: 'Сумма местных сопротивлений Σζ',
    localLossShare: 'Надбавка на местные потери',
    lift: 'Высота подъёма',
    freeHead: 'Свободный напор',
    headLoss: 'Потери напора',
    availableHead: 'Располагаемый напор',
    maxVelocity: 'Предельная скорость',
    reynolds: 'Число Рейнольдса',
    frictionFactor: 'Коэффициент трения λ',
    gradient: 'Удельные потери',
    frictionLoss: 'Потери по длине',
    localLoss: 'Местные потери',
    requiredHead: 'Требуемый напор',
    laws: 'Сравнение формул',
    lawCoefficient: 'Коэффициент формулы',
    lawExponent: 'Показатель степени',
    squareLawReynolds: 'Re начала квадратичной области',
    similarityNumber: 'Число подобия режимов',
    turbulentFactor: 'λ при Re 4000',
    turbulentSlope: 'Наклон ln λ по ln Re при Re 4000',
    transitionShare: 'Положение в переходной зоне',
    zeta: 'Коэффициент сопротивления ζ',
    slope: 'Уклон',
  },
  choices: {
    frictionLaw: {
      'sp40-102': 'СП 40-102',
      colebrook: 'Колбрук',
      altshul: 'Альтшуль',
      'hazen-williams': 'Хазен — Вильямс',
      'shevelev-plastic': 'Шевелев: пластмасса',
      'shevelev-new-steel': 'Шевелев: новая сталь',
      'shevelev-new-iron': 'Шевелев: новый чугун',
      'shevelev-old-metal': 'Шевелев: неновые сталь и чугун',
      'shevelev-asbestos-cement': 'Шевелев: асбестоцемент, полимерное покрытие',
      'shevelev-vibro-concrete': 'Шевелев: вибропрессованный бетон, набрызг',
      'shevelev-spun-concrete': 'Шевелев: центрифугированный бетон или покрытие',
      'shevelev-glass': 'Шевелев: стекло',
    },
  },
  checks: {
    'min-velocity': 'Наименьшая скорость',
    gradient: 'Удельные потери',
    head: 'Требуемый напор',
  },
  errors: {
    'frozen-water': 'Ниже 0 °C вода замерзает. Для другой жидкости задайте вязкость.',
    'too-rough': 'Шероховатость должна быть меньше четверти диаметра: {max:size_}.',
  },
  conditions: {
    'water-boils': 'Давление везде выше {pressure:pressure^}, иначе вода вскипит.',
    'control-valve':
      'Регулирующая арматура в нижнем конце гасит избыток напора[ {head:head}]: без неё расход выше расчётного.',
    'fast-flow-accepted':
      'Износ, шум и гидроудар при скорости {velocity:velocity} допустимы. Обычно в водоводе она ниже 3 м/с.',
  },
  notes: {
    'transitional-flow':
      'При Re {reynolds:count} режим переходный. Надёжной формулы нет; потери интерполированы (допущение программы).',
    'laminar-flow': 'Режим ламинарный, поэтому вместо выбранной формулы принято λ = 64/Re.',
    'very-rough': 'Шероховатость больше 5 % диаметра — вне области применения формулы.',
    'cold-water-law':
      'Формула «{law:@frictionLaw}» получена для холодной воды и не учитывает эту вязкость. Примените формулу Колбрука.',
    'turbulent-law-only': 'Формула Хазена — Вильямса верна только в турбулентном режиме, а Re меньше 4000.',
    'very-fast': 'Скорость {velocity:velocity} намного выше обычной. Проверьте единицы расхода и диаметра.',
    'water-extrapolated': 'Свойства воды выше {limit:temperature} экстраполированы.',
    'new-metal':
      'Шероховатость принята для новой трубы. Для бывшей в работе выберите формулу Шевелева для неновых труб.',
    'local-losses-added': 'Надбавка и коэффициенты ζ сложены. Проверьте, не учтены ли сопротивления дважды.',
    'no-local-losses': 'Местные потери не учтены. Задайте сопротивления, Σζ или надбавку.',
  },
} satisfies typeof en;
