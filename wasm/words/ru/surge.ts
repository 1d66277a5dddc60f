import type en from '../en/surge.ts';

export const titles = {
  'valve-surge': 'Гидроудар: задвижка',
  'pump-trip-surge': 'Гидроудар: останов насоса',
  'pump-start-surge': 'Гидроудар: пуск насоса',
  'surge-simulation': 'Моделирование гидроудара',
  'surge-protection': 'Защита от гидроудара',
  'wave-speed': 'Скорость ударной волны',
};

export default {
  names: {
    workingPressure: 'Рабочее давление у насоса',
    liquidWaveSpeed: 'Скорость звука в жидкости',
    surgePerVelocity: 'Гидроудар на 1 м/с скорости',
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
