export default {
  'trench.length': 'Along the trench. With 1 m, the volumes are per metre.',
  trenchDepth: 'From the ground to the bottom of the excavation, under the bedding. Enter either this or the cover.',
  sideSlope:
    'The horizontal run per metre of depth; 0 for upright walls. Down to 3 m, sand needs 1, sandy loam 0.67, loam 0.5 and clay 0.25.',
  walls:
    "Name the soil to have unshored walls checked. Upright, they stand to 1 m in sand or loose fill, 1.25 m in sandy loam or loam and 1.5 m in clay, above groundwater only. Sloped walls take the site's soil unless one is named here.",
  'trench.siteSoil': 'As the site report names it. It is used to check sloped walls for which no soil is named.',
  'trench.frostDepth':
    "From the site report. The underside of a water main lies 0.5 m below it; a sewer's invert may lie 0.3 m above it, or 0.5 m above DN 500. If blank, frost is not checked.",
  carries:
    'It picks the rule for frost: a water main lies below the frost depth, and a sewer may lie a little above it. If blank, it follows from the kind of pipe.',
  bottomWidth:
    'Clear of any shoring. If blank: the outside diameter plus 0.5 m, or 1–1.8 m for corrugated pipe, by its size.',
  beddingDepth: 'The layer of sand under the pipe. If blank: 0.1 m, or 0.15 m under corrugated pipe.',
  leastCover:
    'To the crown. If blank: 0.7 m up to DN 600, and 1 m above. Enter less only for a pipe that is protected from traffic.',
  'wheel-load.cover':
    'From the surface under the wheel to the crown. For site traffic, take the cover at that stage of the work, not the final one.',
  wheelForce:
    'The static load: half that of the axle, so a twin wheel counts as one. About 60 kN for the rear wheel of an N-30 lorry, and 100 kN for NK-80. Impact is added.',
  intensity:
    "The site's design intensity in points, from the site report or the seismic zoning map: usually 7, 8 or 9.",
  soilLoad:
    'The weight of soil on a metre of pipe: about its unit weight, 17–19 kN/m³, times the cover times the outside diameter.',
  liveLoad: 'The traffic pressure at the crown times the outside diameter. The wheel load calculator gives it.',
  'seismic-check.backfillModulus':
    'Of the surround. At normal to raised compaction: 6–16 MPa for sand that is not silty, 2.5–5.5 for loam, 1.2–2.5 for clay.',
  supportFactor:
    "An empirical factor for the soil's support against buckling. The source gives no value: take it from the design for the site.",
  buoyancyFactor: '1 in dry ground, and less under groundwater. Dry ground is always checked as well.',
  wavePeriod:
    "The dominant period of the ground's motion, from the seismic survey. If blank, pull-out of the joints is not checked.",
  waveVelocity:
    'In the ground at the site, from the seismic survey. Soft soil has a slower wave, which pulls harder on the joints.',
  jointSpacing: 'The length of one pipe between flexible joints, usually 6 m. It is needed to check pull-out.',
  jointTravel: "How far the spigot may draw out of the socket and stay tight, from the pipe's manufacturer.",
  ringStiffness:
    'SN8 on the marking is 8 kPa. If blank, it follows from the pipe. It may lower that of a catalogue pipe, but never raises it.',
  verticalFactor:
    "It multiplies the ground's vertical acceleration, which adds to the load on the pipe. Change it only if the design says so.",
  protectionFactor:
    'It multiplies both the vertical and the horizontal acceleration. A higher figure is on the safe side.',
  ownPeriod: 'A period over 0.8 s lowers the horizontal acceleration. If blank, no such reduction is made.',
  'seismic-check.safetyFactor':
    'How many times the critical buckling pressure must exceed the load during the earthquake.',
};
