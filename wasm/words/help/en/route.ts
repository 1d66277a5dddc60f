export default {
  'route.flow':
    "The design flow that enters the main, including all its draw-offs. For sewage, the pump's flow. 1 l/s is 3.6 m³/h.",
  fedBy:
    "A pumped main is checked for a pump trip, and gets the head that it needs unless one is entered. A reservoir or a network needs its pressure or level. If blank, a pump is assumed unless the start's pressure or level is entered.",
  endPressure:
    "The gauge pressure needed at the pipe's axis at the far end; 0 for a free outfall. Buildings need 0.1 MPa at the ground for one storey, and 0.04 more for each further one.",
  startPressure:
    "The lowest gauge pressure that the source guarantees at the pipe's axis, as in the terms of connection. Leave it blank to have a pump's head found.",
  farEnd:
    "If a valve can shut the end, the pipe must hold the full static or shut-off head, and the closure's surge. If blank, a water main has a valve and a sewage main is open.",
  'route.find':
    'One pipe is the lightest of the range that passes every check. By stretches, walls are thinner and sizes smaller where they pass. Choose nothing to check a pipe that is entered here or in the survey.',
  'route.cover':
    'The minimum from the ground to the crown along the route. If blank, the underside is laid 0.5 m below the frost depth.',
  groundwaterDepth:
    'From the surface down to the highest seasonal water table, by the site report. Leave it blank in dry ground.',
  'route.carries':
    'Sewage adds checks of the self-cleansing velocity, the bore for solids and the time spent in the main. Its far end is taken as open.',
  'route.meanFlow':
    "The day's inflow, spread over 24 hours. It gives the time that sewage stays in the main, and the pump's running hours.",
  'route.minVelocity':
    'The velocity that sewage must reach while the pump runs, so that solids do not settle. Usually 0.7–1 m/s.',
  minBore:
    'The narrowest bore that passes solids, for the main and its washouts. Take less only behind a grinder pump.',
  maxRetentionTime:
    "The main's volume over the mean flow may not exceed this. Sewage that stays longer turns septic, and causes smell and corrosion.",
  startHead:
    'A level above the datum: the lowest that the source has. It takes the place of the pressure at the start.',
  maxStartHead:
    'The overflow level of the source, above the datum. It sets the static pressure. If blank, it is the same as the lowest level.',
  maxStartPressure:
    'The highest gauge pressure in the feeding network, usually at night. It sets the static pressure. If blank, it is the same as the lowest.',
  shutoffRatio:
    'Used where no pump curve is entered; take it from the curve of a likely pump. It gives the pressure against a shut valve.',
  'route.suctionHead':
    "The lowest water level that the pump draws from, above the datum. If blank, it is the pipe's axis at the start.",
  maxSuctionHead:
    'The highest water level that the pump draws from, above the datum. It raises the pressure against a shut valve. If blank, the level is constant.',
  minEndHead: 'A level above the datum, not a depth of water. It gives the highest flow, with the valves wide open.',
  maxEndHead:
    'A level above the datum, to which the design flow must be delivered. It may stand in for the pressure at the end.',
  gradeLineMargin:
    'The pressure to be kept at every high point at the design flow, so that air valves stay shut. 0.02 MPa is about 2 m of head.',
  drawOffPressure:
    'Needed above the ground at each draw-off: 0.1 MPa for one storey, and 0.04 more for each further one.',
  flowLimit:
    'With head to spare, an open main runs faster than designed, and its surge is checked at that flow. Choose the limit only if a regulator or an orifice plate holds the flow down.',
  pressureBreaks:
    'For a main that falls too far for its pipe. The fewest with which a pipe passes are added; your own go in the survey. A tank drops the pressure to zero, while a reducing valve keeps some but needs a relief valve.',
  maxZonePressure:
    "A limit of your own on the steady pressure between pressure breaks, such as 0.6 MPa where consumers are connected. If blank, the pipe's class is the limit.",
  pipeProfile:
    'Straight grades smooth out small humps, so that the pipe drains and vents at fewer points, for a little more digging. Following the ground keeps the cover even, but puts an air valve or a washout at each hump and dip.',
  maxCover:
    'The deepest that the crown may lie where the grade cuts through a hump. If blank, it is 1.5 m more than the minimum cover.',
  minSlope:
    'So that the pipe drains to its washouts and air rises to its valves. The code asks for 1 ‰, or 0.5 ‰ on flat ground.',
  outletWorth:
    'The cost of one chamber with its valve, over that of a cubic metre of digging. More gives fewer high and low points, and a deeper trench.',
  lineValveSpacing:
    'The furthest apart that line valves may stand. They are set closer where a section would drain too slowly.',
  airValveSpacing:
    'Every high point gets an air valve. On a long even grade, more are added to keep within this distance.',
  'route.maxVelocity':
    'At the design flow; narrower pipes are ruled out. Mains are usually limited to 1.5–2 m/s, since faster flow costs head and raises surge.',
  'route.closingTime':
    'The full stroke of the valve at the far end, to have your own checked. If blank, a safe time is found.',
  maxClosingTime:
    'The slowest closure that is practical on site. A pipe that would need a slower one fails, or gives way to a stronger one.',
  'route.stopTime':
    "The time in which the pump's flow stops after a loss of power. 0 is on the safe side; the code takes 2.5 s for pumps of low inertia.",
  'route.airVolume':
    'The air in a vessel at the pump, at the working pressure, to have your own checked. If blank, it is found where a vessel is needed.',
  'route.connectionBore':
    'Of the branch from the main to the air vessel; a narrow one damps the swings. Enter it to check a vessel of your own.',
  maxAirShare:
    'The largest air vessel that the design may use, by its air as a share of the water in the main. 0 allows no vessel.',
  protectionMargin:
    'It is added to the smallest air volume and the shortest closing time that pass. Figures that you enter are not raised.',
  'route.allowedVacuum':
    'How far below atmospheric a surge may go; the pipe is checked for buckling under it. If blank, none is allowed, or 0.03 MPa on a pumped main with high ground.',
  'route.surroundingSoil':
    'Compacted soil stiffens a plastic pipe and quickens the wave, so surge is run both with it and without. If blank, the stiffest soil along the route is taken.',
  'route.restraint':
    'Whether socketed pipe can move along its axis; it changes the wave speed slightly. Welded pipe is always taken as anchored throughout.',
  minStretchLength:
    'The pipe is not changed for a shorter length than this. More gives fewer changes of size and wall, and a heavier main.',
  fittingClass:
    'The rating of the fittings and valves that will be used: PN 10 is 1 MPa. Working pressure and surge are both checked against it. If blank, the bill states what each needs.',
  jointKind:
    'Socketed pipe needs its bends, tees and ends held against thrust; welded pipe holds them itself. If blank, PVC-U and ductile iron are socketed, and the rest welded.',
  curveJoints:
    'A slight turn is made in the sockets, 2° in each, and bends take the rest. 0 leaves every turn to bends.',
  thrustHeldBy:
    "Concrete blocks are usual for socketed pipe. Restrained joints suit weak soil or a crowded street, and need the soil's friction angle.",
  'route.frictionAngle':
    'From the site report: usually 26–40° in sand, 10–25° in loam and clay. Restrained joints need it. If blank, anchors on slopes assume 20°.',
  anchorSpacing: 'For socketed pipe on a slope too steep for friction to hold it. Closer anchors each carry less.',
  socketedEnds:
    'Tick if a welded PE main joins socketed pipe at its ends. It shortens under pressure and on cooling, so each end then gets an anchor.',
  cooling:
    'How much colder welded PE gets than it was when tied in: 25 for a pipe joined at 30 °C that carries water at 5 °C. It sets the pull on the anchors.',
  testSectionLength:
    'The main is parted into test sections no longer than this. Chemkor allows 500 m, or 1000 m where the design justifies it.',
  pipePrice:
    'The price of a metre over its mass, in any currency that all the prices share. It is needed for the lifetime cost.',
  diggingPrice: 'For a cubic metre of trench, with its backfilling, in the same currency as the pipe.',
  objective:
    'The lightest pipe is the cheapest to buy, but seldom to pump through. Lifetime cost adds digging and energy, and needs their prices; fittings and the air vessel are not priced.',
  'route.serviceLife':
    "The years over which the cost of pumping is summed. It does not change the pipe's pressure class.",
  discountRate:
    'The real rate, net of inflation, as the client sets it. A higher rate makes future energy count for less, and favours a narrower pipe.',
  'route.pipeLength':
    'As supplied, for counting pipes and joints; for a coil, its length. If blank: 6 m for PVC-U and iron, 12 m for the rest.',
  pipeStandard:
    'The designation to print for the pipes in the bill of materials. If blank, it is the usual GOST for the material.',
  fittingStandard:
    'The designation to print for the fittings in the bill of materials. If blank, a likely one is printed, which should be confirmed with the supplier.',
  valveStandard:
    'The designation to print for the valves in the bill of materials. If blank, a likely one is printed, which should be confirmed with the supplier.',
};
