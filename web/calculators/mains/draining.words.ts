import type { Phrases } from '../../locales/phrases.ts';

export const failures = {
  'drain-time': ['Drains too slowly', 'Опорожняется долго'],
  'drain-slope': ['Too flat to drain', 'Уклон к выпуску мал'],
  'flushing-head': ['Cannot be flushed', 'Промывка не обеспечена'],
  pressure: ['Pipe class is too low', 'Труба не держит напор'],
} satisfies Phrases;

export default {
  time: ['Drains in {time}', 'Опорожнение {time}'],
  washout: ['Washout ⌀\u00a0≥\u00a0{outletBore}', 'Выпуск ⌀\u00a0≥\u00a0{outletBore}'],
  subjectOfTime: [
    '{pipe} · washout ⌀\u00a0{outletBore} · air valve ⌀\u00a0≥\u00a0{airValveDiameter}',
    '{pipe} · выпуск ⌀\u00a0{outletBore} · вантуз ⌀\u00a0≥\u00a0{airValveDiameter}',
  ],
  subjectOfWashout: [
    '{pipe} drains in {time} · air valve ⌀\u00a0≥\u00a0{airValveDiameter}',
    '{pipe}: опорожнение {time} · вантуз ⌀\u00a0≥\u00a0{airValveDiameter}',
  ],
  stretch: ['Stretch to be drained', 'Опорожняемый участок'],
  outlet: ['Washout', 'Выпуск'],
  second: ['Stretch on the other side', 'Участок с другой стороны'],
  flushing: ['Flushing', 'Промывка'],
  drawing: ['Profile of the stretch and its washout', 'Профиль участка с выпуском'],
  airValve: ['air valve ⌀\u00a0≥\u00a0{bore:size^}', 'вантуз ⌀\u00a0≥\u00a0{bore:size^}'],
  outletSize: ['washout ⌀\u00a0{bore:size}', 'выпуск ⌀\u00a0{bore:size}'],
  outletRun: ['{length:length} · {time:duration}', '{length:length} · {time:duration}'],
  chart: ['Level while draining', 'Уровень при опорожнении'],
} satisfies Phrases;
