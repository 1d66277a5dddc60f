export default {
  points:
    'One row for each break in the ground, turn, draw-off or crossing. Traffic, soil, groundwater and pipe hold from their row until another changes them. A level or a cover fixes the pipe at its point; a draw-off, a crossing or a pressure break is for its point alone.',
  'points.chainage': 'The distance in plan from the start, rising from row to row: in metres, or as 4+25 for 425 m.',
  ground: 'The level of the ground above the datum, from the survey. It is taken as straight between points.',
  'points.turn':
    'How far the route turns in plan from straight ahead. Leave it blank on a straight; bends in profile are found from the levels.',
  'points.name': 'As in the survey. It is printed on the profile.',
  turnSide: 'Which way the route turns, looking along the chainage. It draws the plan and changes no check.',
  'points.naturalLevel':
    'The existing ground, where it differs from the finished level. It is drawn on the profile; cover is measured from the finished level.',
  'points.drawOff': 'The flow that leaves the main at this point. It is taken out of the flow at the start.',
  axisLevel:
    "It fixes the pipe's axis here, above the datum, as at a tie-in. Enter only one of the axis, the underside and the cover; if all are blank, the level is found.",
  undersideLevel:
    'It fixes the outside bottom of the pipe here, above the datum, as a drawn profile shows it. Use it in place of the axis or the cover.',
  'points.cover': 'It fixes the depth from the ground to the crown at this point alone. If blank, the depth is found.',
  'points.traffic':
    'From this row until another changes it. Take the road load under a carriageway, and the off-road load wherever else a vehicle can drive.',
  'points.nativeSoil':
    'The soil that the trench is dug in, whose weight loads the pipe. It holds from this row until another changes it.',
  'points.backfill':
    'The soil of the surround; sand supports it best, and clay worst. It holds from this row until another changes it.',
  'points.soil': 'The undisturbed soil that thrust blocks bear on. It holds from this row until another changes it.',
  'points.soilBearing':
    'What the soil behind thrust blocks can bear, by the site report. It holds from this row until another changes it.',
  'points.groundwaterDepth':
    'From the surface down to the highest water table. It holds until another row changes it; where the ground is dry again, enter a depth well below the pipe.',
  'points.branchDiameter':
    "Of the tee's branch at this point. If blank, a draw-off gets a saddle up to DN 50, or else the smallest flanged tee that suits.",
  'points.pipe':
    'A catalogue pipe, as in “PE 100 225×13.4”, from this row until another changes it. It is used when pipes are checked, not chosen.',
  'points.siteSoil':
    'As the site report names it, from this row until another changes it. A new soil clears the friction angle and the cohesion, so enter them again if they are needed.',
  'points.frictionAngle':
    'From the site report, for restrained joints and anchors on slopes. It holds until another row changes it or the soil.',
  'points.cohesion':
    'From the site report, for restrained joints; 0 for sand. It holds until another row changes it or the soil.',
  'points.drawOffPressure':
    "What this draw-off needs above the ground, in place of the route's figure: 0.26 MPa for five storeys.",
  crossing:
    'What the main crosses, with this point in the middle; its width is needed too. A road or a railway gets a casing, and a railway or a stream a valve on each side. Another utility also needs its level.',
  crossingWidth: 'Along the main, with this point in the middle. For a utility, its diameter.',
  crossingLevel:
    "The level of the road surface, the rail's foot, the stream's bed or the utility's underside. If blank, it is the ground; a utility needs it entered.",
  clearance:
    'Vertical, to the pipe or its casing. If blank: 1 m under a road, 1.5 m under a railway, 0.5 m under a stream, 0.4 m from a utility. Confirm it with the owner.',
  casing:
    'If blank, a road or a railway gets a steel casing, with a bore 200 mm wider than the main, and other crossings get none.',
  pressureBreak:
    'It starts a new pressure zone at this point. A tank drops the pressure to zero at ground level, and a reducing valve to its setting. It cannot stand at either end.',
  'points.outletPressure':
    'The setting of a reducing valve at this point. If blank, it is what the zone below needs, and at least 0.1 MPa.',
};
