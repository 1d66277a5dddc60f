import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    options: 'Protection options',
    option: 'Protection',
    whyNot: 'Reason for failure',
    airValveCount: 'Air valves added',
    part: 'Part number',
    passingOptions: 'Options that pass',
  },
  choices: {
    option: {
      slower: 'Slower operation',
      'two-stages': 'Two-stage closure',
      'air-vessel': 'Air vessel',
      'surge-tank': 'Surge tank',
      'air-valves': 'Air valves',
      'vessel-and-air-valves': 'Air vessel and air valves',
      'relief-valve': 'Relief valve',
      'pump-bypass': 'Pump bypass',
      flywheel: 'Flywheel',
      'thicker-wall': 'Thicker wall',
    },
    whyNot: {
      'peak-remains': 'Even the largest size leaves the peak too high.',
      'vacuum-remains': 'Even the largest size leaves too deep a vacuum.',
      'both-remain': 'Even the largest size leaves both the peak and the vacuum.',
      'does-not-settle': 'The surge does not decay within the longest simulation.',
      'steady-too-high': 'The steady pressure is itself too high.',
      'tank-too-tall': 'It would be over 30 m tall.',
      'tank-runs-dry': 'It empties at any diameter.',
      'no-vacuum': 'There is no vacuum for it to relieve.',
      'needs-pump-curve': "It needs the pump's curve, inertia and speed.",
      'no-thicker-pipe': 'No pipe of this diameter both withstands the pressure and carries the flow.',
      'too-long': 'The simulation would take too long.',
      'on-edge': 'The margin is less than the grid error.',
      'vessel-empties': 'The existing vessel is too small for it.',
    },
  },
  notes: {
    'nothing-to-protect': 'All surge checks pass, so no protection is sized.',
    'options-are-ours':
      'Each option is sized for this event only, with a 10 % margin or to the next nominal size. A vessel, tank or relief valve is placed at the valve or pump, replacing any existing one. With no pump curve, a vessel or tank is sized for an instant stop.',
    'duty-comes-first': 'The pump runs beyond its curve. No protection corrects this, so none is sized.',
  },
} satisfies Pack;
