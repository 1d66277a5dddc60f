import type en from '../../en/methods/pressure-test.ts';

export default {
  names: {
    preliminaryPressure: 'Давление предварит. испытания',
    finalPressure: 'Давление окончат. испытания',
    fillVolume: 'Объём заполнения',
    allowedLeakage: 'Допустимая утечка',
    endThrust: 'Усилие на заглушку',
    jointCount: 'Стыков на поворот',
    jointAngle: 'Поворот в каждом стыке',
    pipeCount: 'Труб к заказу',
    inspectionPressure: 'Наибольшее давление при осмотре',
    addedVolume: 'Объём подкачки',
    measuringTime: 'Выдержка под давлением',
    inspection: 'Осмотр',
    gaugeHeight: 'Манометр над нижней точкой',
    longSectionJustified: 'Обоснованы участки до 1 км',
    leakagePerKilometre: 'Допустимая утечка на 1 км',
    testSectionCount: 'Число участков испытания',
    allowedVolume: 'Допустимая подкачка',
    leakage: 'Измеренная утечка',
    purpose: 'Назначение расчёта',
  },
  conditions: {
    'test-is-for-pvc':
      'Нормы для этой трубы допускают принятые давления и выдержки: они даны для раструбных труб из НПВХ.',
    'before-the-test':
      'До испытания устроены упоры на несварных отводах без замковых соединений и на концах[ (усилие на заглушку {force:force^})], а труба, кроме стыков, присыпана на 0,8 м. Гидранты, предохранительные клапаны и вантузы ставят после него.',
    'lower-before-inspecting':
      'Перед осмотром давление снижают до {pressure:pressure}, перед устранением дефектов — до атмосферного.',
    'test-is-tight':
      'При испытании нет разрывов и видимых утечек, а подкачка не превышает {volume:small-volume_} за {time:duration}.',
    'test-is-tight-by-norm':
      'При испытании нет разрывов и видимых утечек, а подкачка не превышает нормы для этой трубы.',
  },
  subscripts: {
    inspect: 'осм',
    gauge: 'ман',
    km: 'км',
    first: 'предв',
    final: 'оконч',
  },
  notes: {
    'top-up': 'При окончательном испытании подкачивайте воду при каждом падении давления на 0,02 МПа.',
    'leakage-not-raised':
      'Заданная утечка {given:leakage} на километр больше табличной для этой трубы. Принята табличная: {own:leakage}.',
  },
  choices: {
    purpose: {
      record: 'Акт испытания',
      plan: 'Программа испытания',
    },
    inspection: {
      sound: 'Разрывов и видимых утечек нет',
      leak: 'Есть видимая утечка',
      rupture: 'Есть разрыв',
    },
  },
  checks: {
    'section-length': 'Длина участка испытания',
    inspection: 'Обнаруженные дефекты',
    leakage: 'Утечка',
    'hold-time': 'Выдержка под давлением',
  },
  remedies: {
    'hold-longer': 'Выдержите испытательное давление два часа.',
    'find-the-leak': 'Найдите и устраните утечку, выпустите воздух и повторите испытание.',
    'test-in-sections': 'Испытывайте по частям длиной {length:length}; число частей: {count:count}.',
    'mend-and-repeat': 'Устраните дефект и повторите предварительное испытание.',
  },
} satisfies typeof en;
