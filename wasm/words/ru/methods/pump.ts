import type en from '../../en/methods/pump.ts';

export default {
  names: {
    pumpEfficiency: 'КПД насоса',
    pumpPower: 'Мощность на валу насоса',
    pumpCurve: 'Характеристика насоса',
    shutoffHead: 'Напор при нулевой подаче',
    pumpCurveFactor: 'Сопротивление насоса, с²/м⁵',
    dailyRunningTime: 'Часов работы в сутки',
    yearlyEnergy: 'Расход энергии за год, кВт·ч',
    energyPrice: 'Стоимость 1 кВт·ч',
  },
  checks: {
    'pump-reach': 'Подача в пределах характеристики насоса',
  },
  remedies: {
    'longer-pump-curve':
      'Подберите насос, характеристика которого доходит до {flow:flow^}, и задайте её точки до этой подачи.',
  },
  errors: {
    'bad-pump-curve':
      'Задайте не менее двух точек, в которых напор падает с ростом расхода, вплоть до рабочего расхода.',
    'pump-cannot-lift': 'Насос в начале линии даёт не более {head:head}, а подъём составляет {lift:head}.',
  },
  notes: {
    'pump-curve-misfit': 'Парабола отклоняется от точек насоса на величину до {head:head}.',
    'beyond-pump-curve': 'Насос работает при {flow:flow} — за последней заданной точкой.',
  },
} satisfies typeof en;
