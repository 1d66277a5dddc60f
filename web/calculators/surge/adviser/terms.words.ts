import type { Phrases } from '../../../locales/phrases.ts';

/** What each option relies on, beyond its main size. */
export default {
  slower: ['[{valve}, ]at an even pace', '[{valve}, ]равномерно'],
  'two-stages': [
    '[{valve}: ]{firstStageClosure} of the stroke in {firstStageShare} of the time',
    '[{valve}: ]{firstStageClosure} хода за {firstStageShare} времени',
  ],
  'air-vessel': [
    '{airVolume} of air, {connectionBore} branch[; the pump’s flow stops in {eventTime}]',
    'воздух {airVolume}, патрубок {connectionBore}[; подача насоса спадает за {eventTime}]',
  ],
  'vessel-and-air-valves': [
    '{airVolume} of air, {connectionBore} branch; {airValveCount} × {inletBore} with {outletBore} outlets at {places}[; the pump’s flow stops in {eventTime}]',
    'воздух {airVolume}, патрубок {connectionBore}; {airValveCount} × {inletBore} с выпуском {outletBore} на {places}[; подача насоса спадает за {eventTime}]',
  ],
  'surge-tank': [
    'water rises to {maxTankLevel}, {connectionBore} branch[; the pump’s flow stops in {eventTime}]',
    'уровень до {maxTankLevel}, патрубок {connectionBore}[; подача насоса спадает за {eventTime}]',
  ],
  'air-valves': ['{places}, {outletBore} outlets', '{places}, выпуск {outletBore}'],
  'relief-valve': ['opens at {setPressure} with no delay', 'открывается без задержки при {setPressure}'],
  'pump-bypass': ['with a check valve, from the suction', 'с обратным клапаном, от всасывания'],
  flywheel: ['pump, motor and flywheel together', 'насос, двигатель и маховик вместе'],
  'thicker-wall': ['in place of each pipe that fails', 'вместо труб, которые не проходят'],
} satisfies Phrases;
