import type en from '../../en/methods/pressure-test.ts';

export default {
  names: {
    preliminaryPressure: 'Предварительное испытательное давление',
    finalPressure: 'Окончательное испытательное давление',
    fillVolume: 'Объём заполнения',
    allowedLeakage: 'Допустимая утечка',
    endThrust: 'Усилие на заглушку',
    jointCount: 'Стыков на поворот',
    jointAngle: 'Поворот в каждом стыке',
    pipeCount: 'Труб к заказу',
  },
} satisfies typeof en;
