import type en from '../../en/methods/restraint.ts';

export default {
  words: {
    eachLeg: 'на каждом плече',
    eachSide: 'с каждой стороны',
    onBranch: 'на ответвлении',
    onLargeSide: 'со стороны большего диаметра',
    fromEnd: 'от заглушки',
    restrainedJoints: 'Замковые соединения',
  },
  names: {
    frictionAngle: 'Угол внутреннего трения грунта',
    cohesion: 'Удельное сцепление грунта',
    frictionRatio: 'Доля угла трения по трубе',
    cohesionRatio: 'Доля сцепления по трубе',
    trenchFactor: 'Коэффициент условий укладки',
    sleeved: 'Труба в полиэтиленовом рукаве',
    filledWeight: 'Вес трубы с водой',
    runLength: 'Длина между стыками у тройника',
    cooling: 'Остывание после укладки, К',
    restrainedLength: 'Длина с замковыми соединениями',
    jointForce: 'Осевое усилие в соединении',
    unitFriction: 'Трение вдоль трубы',
    sideBearing: 'Боковой отпор грунта',
    restraintPressure: 'Расчётное давление',
    heldDiameter: 'Диаметр закрепляемой трубы',
    heldWeight: 'Вес закрепляемой трубы',
    effectiveUnitWeight: 'Расчётный удельный вес грунта',
    normalForce: 'Сила прижатия грунта к трубе',
    sleeveFactor: 'Снижение трения рукавом',
    passiveFactor: 'Коэффициент пассивного давления',
    bendTurn: 'Поворот оси на отводе',
    slopeAngle: 'Угол наклона участка',
    slopeLength: 'Длина наклонного участка',
    slidingForce: 'Сдвигающая сила сверх трения',
    weldedHoopStress: 'Кольцевое напряжение в плети',
    thermalExpansion: 'Линейное расширение, 1/К',
    weldedEndForce: 'Усилие на конце сварной плети',
  },
  errors: {
    'no-grip': 'Такой грунт не держит трубу ни при какой длине. Проверьте трение, сцепление и удельный вес.',
  },
  notes: {
    'restraint-form-unconfirmed':
      'По источнику сверена только формула DIPRA для горизонтального отвода. Эта выведена из тех же условий равновесия.',
  },
  conditions: {
    'restrained-run-straight':
      'Все соединения на длине {length:length^} от фасонной части замковые. Этот грунт не держит других фасонных частей; отводы на участке приняты за один, с суммарным углом.',
    'joints-hold-pull': 'Замковые соединения и труба по данным изготовителя держат осевое усилие {force:force^}.',
    'restraint-backfilled':
      'Закреплённый участок засыпан до испытания; засыпка над ним остаётся не менее {cover:length}.',
    'restraint-trench': 'Подготовка и уплотнение обсыпки отвечают коэффициенту условий укладки {factor:number}.',
    'tee-run-unjointed': 'На магистрали у тройника нет незакреплённых стыков на длине {length:length}.',
    'restraint-pressure-limit':
      'Давление на закреплённом участке не выше {pressure:pressure_}, включая испытание и гидроудар.',
    'restraint-above-water': 'Грунтовые воды не поднимаются до закреплённого участка.',
    'restraint-unsleeved': 'На закреплённом участке нет полиэтиленового рукава.',
    'restraint-soil':
      'По изысканиям угол внутреннего трения не меньше {angle:angle}, а сцепление не меньше {cohesion:load}. Вид грунта их не задаёт.',
  },
  subscripts: {
    held: 'закр',
    eff: 'расч',
    phi: 'φ',
    slope: 'скл',
    slide: 'сдв',
    hoop: 'кольц',
  },
} satisfies typeof en;
