import type en from '../../en/methods/draining.ts';

export default {
  names: {
    fall: 'Превышение над выпуском',
    secondFall: 'Превышение второго участка',
    outletLength: 'Длина выпуска',
    outletZeta: 'ζ тройника выпуска',
    allowedDrainTime: 'Допустимое время опорожнения',
    airVelocity: 'Скорость воздуха',
    airValveDiameter: 'Диаметр отверстия вантуза',
    drainingVelocity: 'Скорость при опорожнении',
    outletFrictionFactor: 'Коэффициент трения выпуска',
    workingVelocity: 'Рабочая скорость, для промывки',
    drainTime: 'Время по нормам',
    drainTimeWithFriction: 'Время с трением в водоводе',
    initialVelocity: 'Наибольшая скорость в водоводе',
    flushingFlow: 'Промывной расход',
    flushingHead: 'Требуемый напор при промывке',
    outletTerm: 'Параметр выпуска',
    legTerm: 'Параметр водовода',
    airValveArea: 'Площадь отверстия',
    fillingVelocity: 'Скорость при заполнении',
    airShare: 'Нерастворённый воздух в воде',
    ventCapacity: 'Пропускная способность вантуза',
    ventBore: 'Малое отверстие вантуза',
    airFlow: 'Расход воздуха',
    ventCount: 'Число эксплуатационных вантузов',
    floatMass: 'Наименьшая масса поплавка',
    flushingPressure: 'Давление у выпуска при промывке',
    availableFlushingHead: 'Располагаемый напор при промывке',
    valveOpening: 'Большое отверстие вантуза',
    burstVelocity: 'Скорость при разрыве трубы',
  },
  checks: {
    'drain-time': 'Время опорожнения',
    'drain-slope': 'Уклон к выпуску',
    'flushing-head': 'Напор для промывки',
    'air-opening': 'Отверстие вантуза',
  },
  remedies: {
    'wider-outlet': 'Проходит выпуск диаметром {bore:size}.',
    'more-outlets': 'Одного выпуска не хватит: разделите участок и добавьте выпуски.',
    'higher-flushing-pressure': 'Этот выпуск обеспечивает промывку при давлении {pressure:pressure^}.',
    'steeper-to-outlet': 'Уложите участок с уклоном к выпуску не менее {slope:slope} или добавьте выпуск.',
    'larger-air-valve': 'Нужен один или несколько вантузов с общим отверстием не менее {opening:size^}.',
  },
  conditions: {
    'air-inlet':
      'Впуск воздуха через отверстие не менее {opening:size^} обеспечен в верхней точке каждого опорожняемого участка.',
    'ground-is-flat': 'Рельеф плоский: только тогда допускается уклон к выпуску менее {slope:slope}.',
    'fill-no-faster': 'Водовод заполняют со скоростью не более {velocity:velocity_}.',
    'air-valve-closes-slowly':
      'Вантуз закрывается плавно, либо его удар проверен моделированием. По допущению программы это нужно при заполнении быстрее {velocity:velocity}.',
    'slow-draining-accepted':
      'Опорожнение за {time:duration^} вместо двух часов по нормам согласовано с эксплуатирующей организацией.',
  },
  subscripts: {
    work: 'раб',
    flush: 'пром',
  },
} satisfies typeof en;
