import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    options: 'Protections side by side',
    option: 'Protection',
    whyNot: 'Why it does not help',
    airValveCount: 'Air valves added',
    part: 'Its place among the parts',
    passingOptions: 'Protections that pass',
  },
  choices: {
    option: {
      slower: 'Take longer',
      'two-stages': 'Close in two stages',
      'air-vessel': 'Air vessel',
      'surge-tank': 'Surge tank',
      'air-valves': 'Air valves',
      'vessel-and-air-valves': 'Air vessel and air valves',
      'relief-valve': 'Relief valve',
      'pump-bypass': 'Bypass round the pump',
      flywheel: 'Flywheel',
      'thicker-wall': 'Thicker wall',
    },
    whyNot: {
      'peak-remains': 'Even the largest size leaves the peak too high.',
      'vacuum-remains': 'Even the largest size leaves too deep a vacuum.',
      'both-remain': 'Even the largest size leaves both the peak and the vacuum.',
      'does-not-settle': 'The line does not settle within the longest run.',
      'steady-too-high': 'The steady pressure is itself too high.',
      'tank-too-tall': 'It would be over 30 m tall.',
      'tank-runs-dry': 'It runs dry, however wide it is.',
      'no-vacuum': 'It has no vacuum to relieve.',
      'needs-pump-curve': "It needs the pump's curve, inertia and speed.",
      'no-thicker-pipe': 'No pipe of this diameter both holds the pressure and carries the flow.',
      'too-long': 'Its run would be too long.',
      'on-edge': 'It passes by less than the error of the grid.',
      'vessel-empties': 'The present vessel is too small for it.',
    },
  },
  notes: {
    'nothing-to-protect': 'No check of the surge fails, so no protection is sized.',
    'options-are-ours':
      'Each protection is sized for this one event, with a tenth to spare or to the next nominal size. A vessel, a tank or a relief valve stands at the valve or the pump, in place of the present one. For a pump with no curve, a vessel or a tank is sized for an instant stop.',
    'duty-comes-first': 'The pump works beyond its curve, which no protection mends, so none is sized.',
  },
} satisfies Pack;
