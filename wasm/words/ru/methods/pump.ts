import type en from '../../en/methods/pump.ts';

export default {
  names: {
    pumpEfficiency: 'КПД насоса',
    pumpPower: 'Мощность на валу насоса',
    pumpCurve: 'Характеристика насоса',
    shutoffHead: 'Напор при нулевой подаче',
    pumpCurveFactor: 'Сопротивление насоса, с²/м⁵',
    dailyRunningTime: 'Время работы в сутки',
    yearlyEnergy: 'Расход энергии за год, кВт·ч',
    energyPrice: 'Цена 1 кВт·ч',
  },
  checks: {
    'pump-reach': 'Подача в пределах характеристики',
  },
  remedies: {
    'longer-pump-curve': 'Подберите насос с характеристикой до {flow:flow^} и задайте её точки до этой подачи.',
  },
  errors: {
    'bad-pump-curve': 'Задайте не менее двух точек до рабочей подачи; напор должен падать с ростом подачи.',
    'pump-cannot-lift': 'Насос даёт не более {head:head} при высоте подъёма {lift:head}.',
  },
  notes: {
    'pump-curve-misfit': 'Расчётная парабола отклоняется от точек насоса до {head:head}.',
    'beyond-pump-curve': 'Насос работает при {flow:flow} — за последней заданной точкой.',
  },
} satisfies typeof en;
