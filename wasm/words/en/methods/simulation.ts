import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    maxAirVolume: 'Greatest volume of air',
    minAirVolume: 'Least volume of air',
    vesselVolume: 'Volume of the vessel',
    pumpInertia: 'Moment of inertia of pump and motor',
    pumpSpeed: 'Speed of rotation',
    rundownTime: 'Time to half speed',
    outletHead: 'Head beyond the valve',
    startElevation: 'Level of the pipe at the start',
    sections: 'Sections',
    flowLaw: 'How it goes',
    firstStageShare: 'Share of the time in the first stage',
    firstStageClosure: 'Closed after the first stage',
    protection: 'Protection',
    tankDiameter: 'Diameter of the tank',
    setPressure: 'Pressure at which it lifts',
    connectionBore: 'Bore of its connection',
    inwardZeta: 'ζ of the connection, out of the main',
    outwardZeta: 'ζ of the connection, into the main',
    protectionChainage: 'Where it stands',
    maxTankLevel: 'Highest level in the tank',
    minTankLevel: 'Lowest level in the tank',
    passedVolume: 'Water through the device',
    probeChainage: 'Point for the history',
    unsteadyFriction: 'Count unsteady friction',
    brunoneCoefficient: 'Coefficient of unsteady friction',
    deviceMaxHead: 'Highest head at the valve or pump',
    deviceMinHead: 'Lowest head at the valve or pump',
    deviceSteadyHead: 'Steady head at the valve or pump',
    joukowskyHead: "Joukowsky's rise",
    maxPressureChainage: 'Highest pressure is at',
    minPressureChainage: 'Lowest pressure is at',
    safeEventTime: 'Shortest safe time',
    leastAirVolume: 'Least air that suffices',
    leastVesselVolume: 'Least vessel, which that air then fills',
    timeStep: 'Time step',
    stepCount: 'Steps',
    nodeSteps: 'Nodes times steps',
    waveSpeedShift: 'Greatest shift of a wave speed',
    volumeError: 'Error in the balance of volume',
    elevation: 'Elevation',
    initialHead: 'Before',
    allowedHead: 'Allowed',
    deviceHead: 'At the valve or pump',
    deviceFlow: 'Flow at the valve or pump',
    probeHead: 'At the chosen point',
    frameChainage: 'Distance',
    frameTime: 'Moment',
    frameHead: 'Head',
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
    'search-too-long': 'The search ran out of its allowance of work. Take fewer reaches.',
    'nothing-suffices': 'No value of it alone keeps the line within its rating and out of vacuum.',
    'creep-ignored': 'The plastic wall is taken as elastic. Its creep damps the later swings more than shown.',
    'pump-rundown':
      "The pump's torque falls as the square of its speed, and its check valve shuts the moment the flow would turn.",
  },
  conditions: {
    'vessel-needed':
      'The line has an air vessel of {volume:volume^} or more, with {air:volume^} of air in it while it runs.[ It stands at {chainage:chainage}, on a connection of {bore:size}.]',
    'tank-needed':
      'The line has a surge tank {diameter:length^} across, with its rim above the level of {level:head^}.[ It stands at {chainage:chainage}, on a connection of {bore:size}.]',
    'relief-needed':
      'A relief valve lifts at {pressure:pressure_} with no delay, and has room to spill {volume:volume^}.[ It stands at {chainage:chainage}, on a connection of {bore:size}.]',
    'bypass-needed':
      'A bypass of {bore:size} round the pump opens at once, and the suction side gives it {volume:volume^}.',
    'air-valves-needed':
      'Air valves ({count:count}, from {chainage:chainage}) stand where they are listed, let air in through the openings listed, and let it out no faster than is simulated.',
    'start-no-faster': 'The valve takes {time:time^} or more to open, or the pump to reach its speed.',
    'pump-never-shut-in':
      'No valve is ever shut against the running pump: that gives {pressure:pressure^}, more than the pipe holds.',
  },
  hints: {
    sections: 'From the start, in the direction of flow. A row with no pipe goes on in the pipe above.',
    reservoirHead: 'At the start for a valve, at the far end for a pump.',
    airValves: 'With no outlet the air stays in the pipe.',
  },
  choices: {
    flowLaw: {
      linear: 'The flow changes evenly',
      'pump-curve': "By the pump's curve and inertia",
      'two-stage': 'A valve in two stages',
      gate: 'Gate valve in the line',
      'end-gate': 'Gate valve at the outlet',
      butterfly: 'Butterfly valve',
      'small-butterfly': 'Butterfly valve, 25 to 40 mm',
      custom: 'My own valve curve',
    },
    protection: {
      none: 'None',
      'air-vessel': 'Air vessel',
      'surge-tank': 'Surge tank',
      'relief-valve': 'Relief valve',
      'pump-bypass': 'Bypass round the pump',
    },
    find: {
      nothing: 'Nothing',
      'event-time': 'The shortest safe time',
      'air-volume': 'The least air vessel',
    },
  },
  remedies: {
    'stronger-section': 'Section {row:count} needs a stronger pipe.',
    'take-longer': 'Take {time:time^} or more.',
    'larger-vessel': 'A vessel with {volume:volume^} of air passes.',
    'protect-at': 'The worst is at {chainage:length}. Slow the event or add protection.',
    'set-relief-higher': 'Set it above the steady {pressure:pressure^}.',
  },
  errors: {
    'run-too-long':
      'The run is over the limit of 10⁹ node-steps or 5 million steps. Take fewer reaches, or a duration of at most {max:time_}.',
    'too-few-reaches': 'With this much friction the grid needs at least {min:count} reaches.',
    'no-time-to-find': 'This event has no time to choose.',
    'no-vessel-to-find': 'Choose an air vessel as the protection first.',
    'beyond-the-line': 'The line is only {max:length_} long.',
    'steeper-than-upright': 'The section rises or falls by more than its length.',
    'relief-always-open': 'It would be open in steady flow. Set it above {min:pressure^}.',
    'bypass-needs-pump': "A bypass needs a pump event, and a suction head below the main's.",
    'air-valve-in-siphon': 'The pipe is under vacuum here in steady flow, so the valve would never shut.',
    'law-not-for-pump': "For a pump, choose an even change of flow or the pump's curve.",
    'law-not-for-valve': "A pump's curve suits only a pump's trip or start.",
    'grade-line-below-pipe':
      'This steady state cannot exist: at {chainage:length} the grade line is {head:head} below the pipe.',
    'outlet-too-high': 'This flow leaves only {max:head_} at the valve.',
  },
  checks: {
    'relief-reseats': 'Relief valve shuts again',
  },
} satisfies Pack;
