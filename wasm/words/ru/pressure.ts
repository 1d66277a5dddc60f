import type en from '../en/pressure.ts';
import type { Purposes } from '../vocabulary.ts';

export const titles = {
  'pipe-sizing': 'Подбор трубы',
  'pressure-pipe': 'Потери напора',
  'pressure-rating': 'Класс давления',
  'buried-pipe': 'Прочность в грунте',
  'thrust-block': 'Бетонный упор',
};

export const purposes = {
  'pipe-sizing': {
    task: 'Какая труба пропустит расход при этом давлении?',
    keywords: 'диаметр размер подбор выбрать SDR скорость НПВХ ПЭ сталь',
  },
  'pressure-pipe': {
    task: 'Какие нужны напор и насос или какой пройдёт расход?',
    keywords: 'трение гидравлический уклон Рейнольдс насос мощность пропускная Дарси Шевелев сопротивление',
  },
  'pressure-rating': {
    task: 'Какое давление держит труба при этой температуре?',
    keywords: 'PN MOP SDR стенка жёсткость масса вес температура детали каталог',
  },
  'buried-pipe': {
    task: 'Выдержит ли труба грунт и транспорт и на какой глубине?',
    keywords: 'глубина засыпка грунт траншея дорога овальность устойчивость всплытие нагрузка статический',
  },
  'thrust-block': {
    task: 'Какой упор нужен на отводе, тройнике или заглушке?',
    keywords: 'бетон усилие отвод поворот тройник переход заглушка',
  },
} satisfies Purposes<typeof titles>;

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
    minCover: 'Наименьшая засыпка',
    maxCover: 'Наибольшая засыпка',
    minAxisDepth: 'Наименьшая глубина до оси',
    maxAxisDepth: 'Наибольшая глубина до оси',
    axialThrust: 'Осевая сила',
    layings: 'Наиболее слабая допустимая обсыпка',
  },
  remedies: {
    'more-head': 'Нужен напор {head:head^}.',
    'less-flow': 'Имеющийся напор пропустит {flow:flow_}.',
    'allow-gradient': 'В этой трубе {gradient:gradient^}. Измените ограничение или сортамент.',
    'backfill-passes': 'Проходит при обсыпке «{backfill:@backfill}» и уплотнении «{compaction:@compaction}».',
    'cover-passes': 'Проходит при засыпке от {min:length^} до {max:length_}.',
    'class-passes': 'Проходит более жёсткая труба: {pipe:pipe}.',
  },
  errors: {
    'range-without-series': 'В этом сортаменте нет серий SDR. Оставьте поле пустым.',
    'plastics-only': 'Метод применим к пластмассовым трубам. Выберите НПВХ, ПЭ или ПП-Р.',
    'not-smaller': 'Должен быть меньше диаметра трубы: {size:size}.',
    'holds-no-pressure': 'Безнапорная труба не работает под давлением: задайте 0.',
  },
  notes: {
    'density-of-water': 'Плотность принята как у воды. Для другой жидкости задайте её.',
    'gravity-suffices': 'Насос не нужен: перепад высот даёт запас {head:head}.',
    'no-hydraulic-limit': 'Не ограничены ни скорость, ни потери, ни напор, поэтому проходит самая малая труба.',
    'traffic-fixed-with-depth':
      'При поиске допустимых глубин заданная транспортная нагрузка считается одинаковой на любой глубине.',
    'no-depth-passes': 'В этих условиях труба не проходит ни на какой глубине.',
    'depths-by-strength-only':
      'Проверена засыпка от {min:length} до {max:length} при неизменном уровне грунтовых вод. Глубина промерзания не учтена.',
    'properties-at-20':
      'Модули и прочность материала по умолчанию даны для 20 °C. Задайте значения изготовителя для этой температуры.',
    'no-pressure': 'Труба проверена без внутреннего давления.',
  },
  subscripts: {
    axial: 'ос',
    branch: 'отв',
    life: 'сл',
    loss: 'пот',
    small: 'м',
    useful: 'пол',
  },
} satisfies typeof en;
