import type en from '../../en/methods/draining.ts';

export default {
  names: {
    fall: 'Превышение над выпуском',
    secondFall: 'Превышение второго участка',
    outletLength: 'Длина выпуска',
    outletZeta: 'Коэффициент сопротивления тройника выпуска',
    allowedDrainTime: 'Допустимое время опорожнения',
    airVelocity: 'Скорость воздуха',
    airValveDiameter: 'Диаметр отверстия клапана',
    drainingVelocity: 'Скорость при опорожнении',
  },
  checks: {
    'drain-time': 'Время опорожнения',
  },
} satisfies typeof en;
