import type { Phrases } from '../../locales/phrases.ts';

export default {
  plan: ['Test at {preliminaryPressure}', 'Испытать на {preliminaryPressure}'],
  badPlan: ['Not to be tested so', 'Так испытывать нельзя'],
  unjudged: ['The test is not yet judged', 'Испытание не оценено'],
  passed: ['The test is passed', 'Испытание пройдено'],
  failed: ['The test is failed', 'Испытание не пройдено'],
  invalid: ['The test does not count', 'Испытание не зачтено'],
  planned: [
    '{pipe}, {length} · then {finalPressure}[ {where}][, make-up water up to {allowedVolume}]',
    '{pipe}, {length} · затем {finalPressure}[ {where}][, подкачка до {allowedVolume}]',
  ],
  awaited: [
    '{pipe}, {length} · tests at {preliminaryPressure:bare} and {finalPressure}[ {where}]',
    '{pipe}, {length} · испытания на {preliminaryPressure:bare} и {finalPressure}[ {where}]',
  ],
  measured: [
    '{pipe}, {length} · {addedVolume} added in {measuringTime}[, {allowedVolume} allowed]',
    '{pipe}, {length} · подкачка {addedVolume} за {measuringTime}[, допустимо {allowedVolume}]',
  ],
  lowestPoint: ['at the lowest point', 'в нижней точке'],
  section: ['Section under test', 'Испытываемый участок'],
  readings: ['On site', 'На месте'],
  papers: ['For the record', 'Для акта'],
  drawing: ['Pressure through the two tests', 'Давление в ходе двух испытаний'],
  preliminary: ['preliminary', 'предварительное'],
  final: ['final', 'окончательное'],
} satisfies Phrases;
