import type en from './wave-map.en.ts';

export default {
  shows: 'Что показано на схеме',
  modes: { highest: 'Максимум', lowest: 'Минимум', wave: 'Волна' },
  ofClass: 'Максимальное давление к допустимому',
  change: 'Изменение напора',
  marks: {
    tooHigh: 'выше допуска',
    tooLow: 'вакуум',
    worst: 'худшее место',
    event: 'событие',
    protection: 'защита',
    path: 'профиль',
  },
  place: 'Узел или участок',
  node: 'Узел {id:text}',
  link: 'Участок {id:text}',
  history: 'Напор в узле {id:text}',
  fromHere: 'Профиль отсюда',
  toHere: 'Профиль сюда',
  usualPath: 'Снова к худшему узлу',
  profile: 'Профиль от {from:text} до {to:text}',
  noProfile: 'Чтобы построить профиль, выберите узел, к которому ведут трубы.',
  addEvent: 'Нет события — добавьте его',
  atEvent: 'В месте первого события',
} satisfies typeof en;
