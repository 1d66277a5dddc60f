import type en from '../en/surge.ts';
import type { Purposes } from '../vocabulary.ts';

export const titles = {
  'valve-surge': 'Гидроудар при закрытии задвижки',
  'pump-trip-surge': 'Гидроудар при отключении насоса',
  'pump-start-surge': 'Гидроудар при пуске насоса',
  'surge-simulation': 'Моделирование гидроудара',
  'surge-protection': 'Защита от гидроудара',
  'wave-speed': 'Скорость ударной волны',
};

export const purposes = {
  'valve-surge': {
    task: 'Что даст закрытие задвижки и как медленно её закрывать?',
    keywords: 'гидроудар удар затвор время закрытия вакуум',
  },
  'pump-trip-surge': {
    task: 'Насколько вырастет давление при отключении питания?',
    keywords: 'гидроудар удар остановка выключение разрыв потока обратный клапан',
  },
  'pump-start-surge': {
    task: 'Какое давление даст насос при пуске?',
    keywords: 'гидроудар удар включение характеристика',
  },
  'surge-simulation': {
    task: 'Что будет по всему профилю и какой защиты достаточно?',
    keywords: 'переходный процесс удар метод характеристик бак колонна клапан вантуз гаситель разрыв',
  },
  'surge-protection': {
    task: 'Какая защита спасёт водовод и какого она размера?',
    keywords: 'гидравлический удар подбор бак колонна клапан гаситель обводная маховик время закрытия',
  },
  'wave-speed': {
    task: 'С какой скоростью идёт по трубе волна давления?',
    keywords: 'гидроудар удар Жуковский фаза волна',
  },
} satisfies Purposes<typeof titles>;

export default {
  names: {
    workingPressure: 'Рабочее давление у насоса',
    liquidWaveSpeed: 'Скорость звука в жидкости',
    surgePerVelocity: 'Удар на 1 м/с погашенной скорости',
  },
  subscripts: {
    critical: 'кр',
    formula: 'у',
    part: 'в',
    shutoff: 'ф',
    start: 'пуск',
    suction: 'вс',
    whole: 'ц',
    boil: 'кип',
    drive: 'дв',
    peak: 'пик',
    rebound: 'пон',
  },
} satisfies typeof en;
