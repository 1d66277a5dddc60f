import type en from '../en/surge.ts';

export const titles = {
  'valve-surge': 'Гидроудар при закрытии задвижки',
  'pump-trip-surge': 'Гидроудар при отключении насоса',
  'pump-start-surge': 'Гидроудар при пуске насоса',
  'surge-simulation': 'Моделирование гидроудара',
  'surge-protection': 'Защита от гидроудара',
  'wave-speed': 'Скорость ударной волны',
};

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
