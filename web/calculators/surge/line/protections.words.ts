import type { Phrases } from '../../../locales/phrases.ts';

/** Each protection with its main size: the title of an offer, and the headline once it is taken. */
export default {
  'air-vessel': ['Air vessel of {vesselSize}', 'Бак {vesselSize}'],
  'vessel-and-air-valves': ['{vesselSize} vessel and air valves', 'Бак {vesselSize} и вантузы'],
  'air-valves': ['Air valves: {airValveCount} × {inletBore}', 'Вантузы: {airValveCount} × {inletBore}'],
  'surge-tank': ['Surge tank ⌀ {tankDiameter}', 'Гидроколонна ⌀ {tankDiameter}'],
  'relief-valve': ['Relief valve, {connectionBore}', 'Предохранительный клапан {connectionBore}'],
  'pump-bypass': ['Pump bypass[, {connectionBore}]', 'Обводная линия[ {connectionBore}]'],
  flywheel: ['Inertia of {pumpInertia}', 'Инерция {pumpInertia}'],
  'two-stages': ['Two stages in {eventTime}', 'Две ступени за {eventTime}'],
  'valve-closure': ['Closure in {eventTime}', 'Закрытие за {eventTime}'],
  'valve-opening': ['Opening in {eventTime}', 'Открытие за {eventTime}'],
  'pump-start': ['Start in {eventTime}', 'Пуск за {eventTime}'],
} satisfies Phrases;
