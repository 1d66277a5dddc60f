import type { Phrases } from '../../locales/phrases.ts';

export default {
  fill: ['Runs at h/d\u00a0=\u00a0{fill}', 'Наполнение {fill}'],
  flow: ['Carries {flow}', 'Пропускает {flow}'],
  slope: ['Slope {slope}', 'Уклон {slope}'],
  fails: ['The pipe fails', 'Труба не проходит'],
  surcharged: ['The pipe is surcharged', 'Труба переполнена'],
  ofFill: ['{pipe} · {flow} at {slope} · {velocity}', '{pipe} · {flow} при {slope} · {velocity}'],
  ofFlow: [
    '{pipe} · {slope} at h/d\u00a0=\u00a0{fill} · {velocity}',
    '{pipe} · {slope} при h/d\u00a0=\u00a0{fill} · {velocity}',
  ],
  ofSlope: [
    '{pipe} · {flow} at h/d\u00a0=\u00a0{fill} · {velocity}',
    '{pipe} · {flow} при h/d\u00a0=\u00a0{fill} · {velocity}',
  ],
  ofFailure: [
    '{pipe} · {flow} at {slope} · h/d\u00a0=\u00a0{fill}',
    '{pipe} · {flow} при {slope} · h/d\u00a0=\u00a0{fill}',
  ],
  anyTwo: ['Any two of the three', 'Любые два из трёх'],
  flowChart: ['Flow against proportional depth', 'Расход и наполнение'],
  velocityChart: ['Velocity against proportional depth', 'Скорость и наполнение'],
} satisfies Phrases;
