export default {
  fitting:
    'Where the pressure pushes the line apart. A plain bend turns in plan, and a vertical bend in profile. A closed valve pushes as hard as an end cap.',
  'thrust-block.fitting':
    'What the block holds. A plain bend turns in plan, and a vertical bend in profile. A closed valve pushes as hard as an end cap. An anchor on a straight pipe holds only the added force that is entered.',
  soil: "The undisturbed soil that a block bears on. Soft clay takes 48 kPa, silt 72, sandy silt 144, sand 192, sandy clay 287, hard clay 431, and peat nothing. Other tables are much lower, so the site report's figure is better. If blank, it follows from the site's soil.",
  soilBearing:
    'What the undisturbed soil behind a block can bear, best taken from the site report. It replaces the tabulated figure: 48 kPa for soft clay, 192 for sand.',
  angle: 'How far the line turns from straight ahead, as marked on the bend: usually 11.25°, 22.5°, 30°, 45° or 90°.',
  inclineIn:
    'The angle of the incoming pipe to the horizontal. Rising is positive, falling negative, and a level pipe is 0.',
  inclineOut:
    'The angle of the outgoing pipe to the horizontal, rising positive. If it is less than the one before, the bend pushes upwards.',
  branchDiameter: 'The thrust of a tee depends on its branch alone. If blank, the branch is as wide as the main.',
  smallDiameter: "The outside diameter at the reducer's small end. The main pipe is the large end.",
  addedThrust:
    'A horizontal force from other fittings on the same block, added in full. An anchor on a straight pipe holds this alone.',
  testPressure:
    'The gauge pressure at this fitting during the pressure test. If blank, it is 1.5 times the working pressure.',
  peakPressure:
    'Working pressure and surge together, from a surge calculation. The fitting is held for this or the test pressure, whichever is higher.',
  'thrust-block.axisDepth':
    "From the ground to the pipe's axis. A block may be no taller than half the depth to its base. If blank, that is not checked.",
  submerged:
    'Tick if groundwater can reach the block. Buoyancy takes over 40 % off the weight of concrete, so an anchor block must be larger.',
  'restrained-length.submerged':
    "Tick if groundwater can rise above the pipe. It is taken to reach the surface, which about halves the soil's weight and lengthens the restraint.",
  safetyFactor:
    "How many times the soil's resistance, or an anchor's weight, must exceed the thrust. The tabulated bearing of soils assumes 1.5.",
  'restrained-length.safetyFactor':
    "How many times the soil's hold on the restrained pipe must exceed the thrust. The length grows with it.",
  blockHeight:
    "Of the face that bears on the soil. If blank, it is chosen, starting from the pipe's diameter plus 0.3 m.",
  blockWidth: 'Of the face that bears on undisturbed soil. Enter it to check an existing block; if blank, it is found.',
  wallGap:
    'The clear gap from the pipe to the undisturbed wall of the trench, which the concrete must bridge. Measure it if the trench is wide.',
  concreteUnitWeight:
    'It sizes the blocks that hold a bend down by their weight. Plain concrete usually weighs 22–24 kN/m³.',
  'restrained-length.siteSoil':
    'As the site report names it. Here it gives only the unit weight; the friction angle and the cohesion must be entered.',
  'restrained-length.cover':
    'From the ground to the crown: the shallowest along the restrained length. It must be in place during the pressure test too.',
  frictionAngle: 'The design value from the site report. It is usually 26–40° in sand, and 10–25° in loam and clay.',
  cohesion: 'The design value from the site report. Enter 0 for sand, or to be on the safe side.',
  runLength:
    'The length of the main between the nearest joints on each side of the tee. The soil behind it helps to hold the tee; 0 is on the safe side.',
  sleeved:
    'Tick for iron pipe in a loose polyethylene sleeve against corrosion. It leaves 70 % of the friction on the soil.',
  filledWeight:
    'Of a metre of pipe full of water. If blank, it is found from the pipe, provided that its wall is known.',
  frictionRatio:
    "The friction angle between pipe and soil, over the soil's own. Usually 0.4–0.8; the lower figure is on the safe side.",
  cohesionRatio:
    "The soil's adhesion to the pipe, over its own cohesion. Usually 0.4–0.8; the lower figure is on the safe side.",
  trenchFactor:
    "The share of the soil's side resistance that counts: from 0.2 on a flat bottom with loose fill to 1 in compacted gravel.",
};
