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
    outletFrictionFactor: 'Коэффициент трения выпуска',
    workingVelocity: 'Рабочая скорость, для промывки',
    drainTime: 'Время по норме',
    drainTimeWithFriction: 'Время с трением в водоводе',
    initialVelocity: 'Наибольшая скорость в водоводе',
    flushingFlow: 'Промывной расход',
    flushingHead: 'Напор у выпуска для промывки',
    outletTerm: 'Параметр выпуска',
    legTerm: 'Параметр водовода',
    airValveArea: 'Площадь отверстия',
    fillingVelocity: 'Скорость при наполнении',
    airShare: 'Нерастворённый воздух в воде',
    ventCapacity: 'Пропускная способность вантуза',
    ventBore: 'Отверстие вантуза',
    airFlow: 'Расход воздуха',
    ventCount: 'Число вантузов',
    floatMass: 'Наименьшая масса шара',
    flushingPressure: 'Давление у выпуска при промывке',
    availableFlushingHead: 'Располагаемый напор при промывке',
    valveOpening: 'Большое отверстие выбранного клапана',
    burstVelocity: 'Скорость при разрыве трубы',
  },
  checks: {
    'drain-time': 'Время опорожнения',
    'drain-slope': 'Уклон к выпуску',
    'flushing-head': 'Напор для промывки',
    'air-opening': 'Отверстие воздушного клапана',
  },
  remedies: {
    'wider-outlet': 'Проходит выпуск диаметром {bore:size}.',
    'more-outlets': 'Одного выпуска не хватит: разделите участок и добавьте выпуски.',
    'higher-flushing-pressure': 'Этот выпуск обеспечивает промывку при давлении {pressure:pressure^}.',
    'steeper-to-outlet': 'Уложите участок с уклоном к выпуску не менее {slope:slope} или добавьте выпуск.',
    'larger-air-valve': 'Возьмите один или несколько клапанов с общим отверстием не менее {opening:size^}.',
  },
  conditions: {
    'air-inlet':
      'В верхнюю точку каждого опорожняемого участка воздух входит через отверстие не менее {opening:size^}.',
    'ground-is-flat': 'Рельеф плоский: только тогда допускается уклон к выпуску менее {slope:slope}.',
    'fill-no-faster': 'Водовод заполняют со скоростью не более {velocity:velocity_}.',
    'air-valve-closes-slowly':
      'Воздушный клапан закрывается плавно, либо удар при его закрытии проверен моделированием: по нашему допущению это нужно при заполнении быстрее {velocity:velocity}.',
    'slow-draining-accepted':
      'Эксплуатирующая организация согласна на опорожнение за {time:duration^} вместо двух часов по норме.',
  },
  subscripts: {
    work: 'раб',
    flush: 'пром',
  },
} satisfies typeof en;
