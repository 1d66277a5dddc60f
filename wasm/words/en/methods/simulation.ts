import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    maxAirVolume: 'Greatest volume of air',
    minAirVolume: 'Least volume of air',
    vesselVolume: 'Volume of the vessel',
  },
  notes: {
    'wave-speed-shifted':
      'To fit the grid, the time of travel in one section is changed by {shift:share}. More reaches would lessen that.',
    'coarse-grid': 'The grid is coarse for this line. Check the peaks with more reaches.',
    'run-may-be-short': 'The run may end before the worst moment. We would take {time:time^}.',
    'collapse-is-rough':
      'The first cavity opens at {chainage:length}. Peaks from collapsing cavities depend on the grid and are rough: design the cavity out.',
    'vessel-must-hold':
      'A vessel of {volume:volume^} is still a fifth full of water when its air has swollen most, even if the air does not cool.',
    'tank-runs-dry': 'The tank runs dry and lets air in, which is not modelled. Take a wider one.',
    'air-valves-need-vacuum': 'An air valve draws air only under some vacuum. Allow the vacuum that the pipe stands.',
    'run-cut-short':
      'The run ends at {time:time} with air still to vent, a cavity open or a vessel still swinging. Give a longer duration.',
    'protection-moved':
      'The grid puts the protection at {chainage:length}, and so misses the hammer between it and the valve or pump. Give more reaches.',
  },
  conditions: {
    'vessel-needed':
      'The line has an air vessel of {volume:volume^} or more, with {air:volume^} of air in it while it runs.',
    'tank-needed':
      'The line has a surge tank {diameter:length^} across, with its rim above the level of {level:head^}.',
    'relief-needed':
      'A relief valve lifts at {pressure:pressure_} with no delay, and has room to spill {volume:volume^}.',
    'bypass-needed': 'A bypass round the pump opens at once, and the suction side gives it {volume:volume^}.',
    'air-valves-needed':
      'Air valves ({count:count}, from {chainage:chainage}) let air in, and let it out no faster than is simulated.',
    'start-no-faster': 'The valve takes {time:time^} or more to open, or the pump to reach its speed.',
  },
} satisfies Pack;
