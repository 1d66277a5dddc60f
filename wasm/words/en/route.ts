import type { Pack, Purposes } from '../vocabulary.ts';

export const titles = {
  route: 'Whole route',
};

export const purposes = {
  route: {
    task: 'Which pipes, blocks, valves and protection for this survey?',
    keywords: 'survey main profile chainage pickets bill materials design',
  },
} satisfies Purposes<typeof titles>;

export default {
  names: {
    points: 'Survey',
    ground: 'Ground level',
    turn: 'Turn',
    axisLevel: 'Level of the axis',
    undersideLevel: 'Level of the underside',
    groundwaterDepth: 'Depth to groundwater',
    drawOff: 'Draw-off',
    jointKind: 'Joints',
    fedBy: 'Fed by',
    startHead: 'Head at the start',
    startPressure: 'Pressure at the start',
    endPressure: 'Pressure at the end',
    maxClosingTime: 'Longest closing time',
    maxAirShare: "Most air, of the line's volume",
    curveJoints: 'Joints that may share a turn',
    minStretchLength: 'Shortest stretch',
    fittingClass: 'Class of the fittings',
    pipePrice: 'Price of a kilogram of pipe',
    discountRate: 'Discount rate, a year',
    lifetimeCost: 'Lifetime cost',
    maxWorkingPressure: 'Greatest working pressure',
    maxStaticPressure: 'Greatest static pressure',
    workingPressure: 'Working pressure',
    startAxis: 'Level of the axis at the start',
    endAxis: 'Level of the axis at the end',
    surgeLeg: 'Class and surge, for the leg from',
    buriedLeg: 'Strength in the ground, for the leg from',
    endChainage: 'To',
    drainTime: 'Time to drain',
    bends: 'Bends',
    levelDifference: 'Difference of levels',
    stretches: 'Pipes by stretch',
    legs: 'Legs',
    turns: 'Turns',
    blocks: 'Thrust blocks',
    drains: 'Drains',
    testSections: 'Test sections',
    surgeCases: 'Simulated events',
    surgeSections: 'Simulated sections',
    alternatives: 'Next sizes down and up',
    specification: 'Bill of materials',
    tripMaxHead: 'Highest head after a trip',
    tripMinHead: 'Lowest head after a trip',
    closureMaxHead: 'Highest head on closing',
    closureMinHead: 'Lowest head on closing',
    item: 'Item',
    standard: 'Document',
    measure: 'Unit',
    amount: 'Quantity',
    unitMass: 'Mass of one',
    formPosition: 'Item no.',
    formName: 'Name and technical data',
    formType: 'Type, mark, document or data sheet',
    formCode: 'Product code',
    formSupplier: 'Supplier',
    formMass: 'Mass of one, kg',
    formRemark: 'Remark',
    pressures: 'Pressure',
    head: 'Head',
    wholeAngle: 'With the change of slope',
    protectionMargin: 'Margin on the air and the closing time',
    surgeAirValves: 'Simulated air valves',
  },
  hints: {
    points:
      'Chainage in metres or as 4+25. Traffic, soil, groundwater and pipe hold from their row until another changes them; a level, a cover or a draw-off is for its point alone.',
    groundwaterDepth: 'Below the surface. Leave it empty in dry ground.',
    closingTime: 'Left empty, a safe time is found.',
    airVolume: 'Left empty, it is found.',
    maxAirShare: '0 allows no vessel.',
  },
  words: {
    toOrder: 'To order, for {pressure:pressure^}',
    pipesOfSix: 'Pipes of 6 m: {count:count}',
  },
  choices: {
    find: {
      pipe: 'One pipe for the whole route',
      stretches: 'Pipes stretch by stretch',
      nothing: 'Nothing',
    },
    fedBy: {
      pump: 'A pump',
      reservoir: 'A reservoir or a network',
    },
    jointKind: {
      socketed: 'Sockets',
      welded: 'Welded or restrained',
    },
    item: {
      pipe: 'Pipe',
      bend: 'Bend',
      tee: 'Tee',
      'tee-metal-flange': 'Tee with a flange',
      reducer: 'Reducer',
      'air-valve': 'Air valve',
      'drain-valve': 'Valve of a drain',
      'air-vessel': 'Air vessel, at least',
      concrete: 'Concrete of the blocks',
      excavation: 'Excavation',
      bedding: 'Bedding',
      surround: 'Fill round the pipe',
      refill: 'Backfill',
    },
    measure: {
      metres: 'm',
      pieces: 'pcs',
      'cubic-metres': 'm³',
    },
  },
  checks: {
    'grade-line': 'Grade line above the pipe',
    'fitting-pressure': 'Class of the fittings',
  },
  remedies: {
    'route-pipe-passes': '{pipe:pipe} passes.',
    'raise-start': 'Raise the head at the start by {head:head^}, or take a wider pipe.',
    'lift-grade-line':
      'The grade line cuts the pipe at {chainage:chainage}. Add {head:head^} of head ({pressure:pressure^}), or lay the pipe that much lower there.',
    'class-needed': 'At {chainage:chainage} it has to hold {pressure:pressure^}.',
    'lay-deeper': 'At {chainage:chainage} lay the pipe at least {depth:length^} deeper.',
    'soften-trip': "It is the pump's trip: allow a larger air vessel, or stop the pump more slowly.",
    'soften-closure': 'It is the closing valve: close it more slowly.',
    'admit-air': 'Or keep more pressure at {chainage:chainage}, or allow a vacuum, which the pipe is then checked for.',
    'divide-for-draining': 'Divide this length with valves, each part with a drain of its own.',
  },
  errors: {
    'two-points': 'A route needs two points or more.',
    'route-too-long': 'A route may be at most {max:length} long.',
    'pipe-above-ground': 'The pipe stands above the ground here.',
    'pipe-too-deep': 'The pipe lies over {max:length} deep here. Check the two levels.',
    'level-missing':
      'This point has no level of the pipe. Give its level or its cover, or a cover for the whole route.',
    'draws-too-much': 'Only {max:flow} arrives here, and some of it has to go on.',
    'series-not-offered': 'The range has no pipe of this series.',
  },
  notes: {
    'turn-at-end': 'A turn at the first or the last point is left out.',
    'supply-assumed':
      'The supply is not given, and is taken to be: {fedBy:@fedBy}. A trip is simulated only for a pump.',
    'suction-at-axis': "The pump is taken to draw from the level of the pipe's axis.",
    'pump-throttled': 'The pump has {head:head} to spare at this flow, which is taken to be throttled at the pump.',
    'shutoff-head-limit':
      "The pump's curve is not given, so its head is taken not to rise as the valve closes. At no flow the pipe holds a pump head of at most {head:head_}, before any surge. Give the curve to check it.",
    'no-shutoff-head':
      "With no pump curve, the head at the start is taken not to rise as the valve closes. A real pump's does: give its curve.",
    'no-pipe-passes-route':
      'No pipe of the range passes. The nearest is {pipe:pipe}, which is stopped at {chainage:chainage} by: {check:check}.',
    'stretches-by-search':
      'The stretches come from a search among likely plans. They pass every check and weigh no more than one pipe throughout, but a lighter plan may exist.',
    'vessel-needed':
      'The line needs an air vessel at the pump, with {air:volume^} of air and a volume over {volume:volume^}.',
    'close-no-faster': 'The valve at the end must take {time:time^} or more to close.',
    'draw-offs-stop-too': "In the simulation each draw-off changes in step with the main's flow.",
    'legs-joined':
      'For the simulation, neighbouring legs of unlike flows are joined into stretches of the same loss and time of travel.',
    'walls-upright': 'Earthwork is for upright walls, without the width of their shoring.',
    'blocks-as-calculator':
      'A bend has a block for its turn in plan and another for its turn in profile. A turn taken by joints alone has none.',
    'legs-drain-evenly':
      'Each drain is sized as if the pipe fell evenly to it from the crests on both sides. A dip shallower than the bore has no drain or air valve.',
    'no-fall-to-drain': 'The pipe is level, so it has no point to drain from or to vent at. Lay it with a fall.',
    'air-enters-on-trip':
      'When the pump trips, the line counts on its air valves on high ground ({count:count}, from {chainage:chainage}). They must let air out slowly, and the pump must be restarted gently: neither is simulated.',
  },
  subscripts: {
    end: 'end',
    start: 'start',
    year: 'year',
    margin: 'margin',
  },
} satisfies Pack;
