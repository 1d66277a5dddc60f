import type { Phrases } from '../../locales/phrases.ts';

export default {
  orifice: ['Orifice ⌀\u00a0≥\u00a0{airValveDiameter}', 'Отверстие ≥\u00a0{airValveDiameter}'],
  tooSmall: ['Air valve is too small', 'Вантуз слишком мал'],
  still: ['Orifice not sized', 'Отверстие не подобрано'],
  subject: [
    'Large orifice of an air valve on {pipe}[ · air release valves: {ventCount}]',
    'Вантуз на {pipe}[ · эксплуатационных вантузов: {ventCount}]',
  ],
  subjectOfStill: ['{pipe}: the water neither fills nor drains', '{pipe}: скорости воды равны нулю'],
  large: ['Draining and filling', 'Опорожнение и заполнение'],
  release: ['Air release in service', 'Выпуск воздуха при работе'],
  float: ['Float', 'Поплавок'],
  drawing: ['The air valve on a high point, and its orifice', 'Вантуз в верхней точке и его отверстие'],
  air: ['air', 'воздух'],
  required: ['required', 'требуется'],
  fitted: ['fitted', 'принято'],
  drainingVelocity: ['draining', 'опорожнение'],
  fillingVelocity: ['filling', 'заполнение'],
  burstVelocity: ['burst', 'разрыв'],
} satisfies Phrases;
