export default {
  'heating-system.find':
    "For a new system with its own pump, find the sizes and the pump. Where the heat network or the boiler fixes the pressure, find the sizes for it. For an existing system, enter every size and setting to find each radiator's flow.",
  availableDrop:
    "The difference between supply and return at the system's inlet, from the terms of connection or the pump curve. 1 m of head is about 10 000 Pa.",
  system:
    "In a two-pipe system each radiator takes water at the supply temperature; it is usual with thermostatic valves. In a one-pipe system the water passes a riser's radiators in turn, as in most older blocks of flats.",
  layout:
    'In a dead-end layout the return runs back against the supply, so far circuits are longer; they may differ by 15 %. In a reverse return both run the same way: it takes more pipe, but circuits are alike, and may differ by 5 %.',
  scheme:
    'Like storeys and risers give a quick estimate from a few figures. Lists describe a real building, radiator by radiator.',
  'heating-system.storeys': 'The number of heated storeys. Each riser has one radiator on each of them.',
  riserCount: 'In the whole building. In a two-pipe system, a supply and its return count as one riser.',
  branchCount:
    'How many ways the mains run from the heat source, such as 2 for two wings. The risers are shared evenly among them.',
  radiatorLoad: "The building's design heat loss over the number of radiators. In homes it is usually 500–2000 W.",
  radiators:
    'One row for each radiator, in the order of flow along each riser. Elevations are above the heat source. Sizes and settings that are left blank are chosen.',
  'radiators.id': "A label for the results, such as the room's number. If blank, the radiators are numbered in order.",
  riser: 'The name of the riser that feeds this radiator, as in the list of risers.',
  'radiators.heatLoad':
    "What this radiator must give in the coldest weather: its share of the room's heat loss, not its catalogue rating.",
  'radiators.elevation':
    "The height of the radiator's middle above that of the heat source; negative if below. It gives the gravity pressure.",
  'radiators.length':
    'Of the riser that leads to this radiator, from the one before or from the main. If blank, it is the difference in height; enter it for a horizontal run.',
  connectionLength: 'The supply and the return connection of one radiator together, from the riser and back.',
  emitter:
    "It sets only the radiator's loss coefficient, not its output. For a model that is not listed, pick the most like it, or enter the sum of loss coefficients in its row.",
  riserSize:
    "One size for all the risers: the DN, or a plastic pipe's outside diameter in mm. If blank, sizes are chosen; an existing system needs them entered.",
  'radiators.riserSize':
    "Of the riser that leads to this radiator: the DN, or a plastic pipe's outside diameter in mm. If blank, it is the common size, or is chosen.",
  'radiators.returnSize':
    'Of the return riser that leaves this radiator, if it differs from the supply. On a one-pipe riser it counts for the last radiator only.',
  connectionSize:
    "Of the pipes from riser to radiator: the DN, usually 15 or 20, or a plastic pipe's outside diameter in mm. If blank, it is chosen.",
  bypassSize:
    "For a one-pipe system: the DN, or a plastic pipe's outside diameter in mm. If blank, it is one size below the riser.",
  'radiators.localLossSum':
    'Of the radiator with its connections, without the valve that is given by its Kv. If blank, the radiator and the usual fittings are counted.',
  'radiators.presetting':
    'The mark to which this thermostatic valve is set, such as 3 or N. It is kept as entered. If blank, a design finds it.',
  'radiators.kv':
    "Of this radiator's valve as it is set, from the data sheet, in place of a presetting. It is kept as entered.",
  'radiators.orificeBore':
    'The hole in a plate that is already fitted at this radiator. Leave it blank if there is none.',
  risers: 'One row for each riser, in the order of flow along each branch. Each must feed at least one radiator.',
  'risers.id': "The riser's number or name, different for each. Its radiators refer to it.",
  branch: 'The name of the branch that this riser stands on. It may be left blank if there is only one.',
  'risers.length':
    "Of the supply main from the riser before, or from the branch's end for the first; not the riser's height. The return is added automatically.",
  'risers.mainSize':
    "Of the supply main that leads to this riser: the DN, or a plastic pipe's outside diameter in mm. If blank, it is the common size, or is chosen.",
  'risers.returnSize':
    'Of the return main that leaves this riser. If blank, it matches the supply in a dead-end layout; in a reverse return it is the common size, or is chosen.',
  'risers.localLossSum':
    'Of the main that leads to this riser; the same is taken for its return. If blank, the usual fittings are counted.',
  'risers.kv': 'Of a balancing valve that is already set on this riser, from its data sheet. It is kept as entered.',
  'risers.orificeBore': "The hole in a plate that is already fitted on this riser. Enter either this or a valve's Kv.",
  branches:
    'Each is a pair of pipes from the heat source, or from the end of another branch, to where its risers begin. With no rows, the risers begin at the source.',
  'branches.id': "The branch's number or name, different for each. Its risers and later branches refer to it.",
  fromBranch:
    'The name of a branch higher in the list, at whose end this one starts. If blank, it starts at the heat source.',
  'branches.length':
    "Of the supply pipe alone, up to where the branch's risers begin, including any climb to a high main.",
  returnLength: 'Enter it where it differs from the supply, as with a top feed. If blank, the two are equal.',
  loopLength:
    'For a reverse return: the pipe from the last riser back to the branch. If blank, it retraces the whole main.',
  'branches.mainSize':
    "Of both pipes of this branch: the DN, or a plastic pipe's outside diameter in mm. If blank, it is the common size, or is chosen.",
  'branches.localLossSum':
    "Of the branch's supply pipe; the same is taken for its return. If blank, the usual fittings and a shut-off valve are counted.",
  'heating-system.thermostat':
    'The valve on every radiator; in a two-pipe design its presettings are found. For another make, enter them from the data sheet. If blank, a two-pipe system has RA-N 15, and a one-pipe system none.',
  balancing:
    'They go on the risers, and with no thermostatic valves on the radiators too. Valves can be reset on site; orifice plates are cheaper, but fixed and apt to clog. If blank, valves are used unless presettings do the balancing.',
  storeyHeight: 'From floor to floor, usually 2.8–3.3 m in homes. It gives the length of riser between radiators.',
  riserSpacing: 'Along the main between neighbouring risers, on average; usually the width of one or two rooms.',
  firstElevation:
    'From the middle of the boiler or heat exchanger up to the middle of the lowest radiator; negative if the source is higher.',
  feedLength:
    'The horizontal run of one pipe from the source to where the mains begin. The climb to a high main is added automatically.',
  supplyElevation:
    'The height above the middle of the heat source. About 0 for mains in the basement; for a top feed, above the top radiator.',
  returnElevation:
    'The height above the middle of the heat source: about 0 in a basement. It is above the top radiator only where risers are fed from below and drained above.',
  bypassLength: "Between a radiator's two connections, usually 0.5 m. Enter 0 for a flow-through riser.",
  riserRange:
    'Pick it where risers and connections differ from the mains, as with polypropylene risers on steel mains. If blank, it is the same as for the mains.',
  mainSize:
    "One size for all the mains: the DN, or a plastic pipe's outside diameter in mm. If blank, sizes are chosen; an existing system needs them entered.",
  minSize: "No narrower pipe is chosen. It is the DN, usually 15, or a plastic pipe's outside diameter in mm.",
  minThermostatDrop:
    "Even the index circuit's valve is throttled to lose this much. It gives the valves more authority, but needs a stronger pump.",
  minBalancingDrop: 'A balancing valve usually needs about 3000 Pa across it for its flow to be measured and set.',
  lockshieldKv: "Of the open valve on each radiator's return, from its data sheet. If blank, its loss is not counted.",
  sourceDrop:
    'In the boiler or heat exchanger, with its strainer and meter, at the design flow. Take it from the data sheets.',
  reserve:
    "For losses that are not counted. It is added to the index circuit's loss for a pump, or kept back from the available pressure.",
  naturalShare:
    'Cooled water is heavier and helps the pump, most of all for the upper storeys. 100 % is for the coldest weather; take less to balance for milder weather.',
};
