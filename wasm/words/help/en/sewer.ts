const formula =
  "If blank, Dobromyslov is used for smooth plastic, SP 399 for corrugated pipe, and Pavlovsky for metal, concrete and ceramic. ProKan's tables promise more flow than its own formula does.";
const roughness =
  'For Dobromyslov, SP 399 and Colebrook. If blank, plastic has 0.02 mm; under SP 399 it has 0.014 mm, or 0.008 mm for PVC.';
const viscosity = "Dobromyslov's tables take 1.49 mm²/s for domestic sewage. Clean water at 10 °C has 1.31 mm²/s.";
const range =
  "The pipes to choose from. ProKan is corrugated polypropylene: SN8 is the usual class, and SN16 is for deep trenches or heavy traffic. The rest are smooth pipes from Dobromyslov's tables; SL has a thinner wall than S.";

export default {
  'gravity-pipe.flow':
    'The design flow at its peak, not the daily mean. Enter any two of flow, slope and proportional depth; the third is found.',
  slope:
    'The fall of the invert: 8 ‰ is 0.008, or 8 mm in a metre. The minimum outdoors is 8 ‰ for DN 150 and 7 ‰ for DN 200.',
  'gravity-sizing.slope':
    'The fall of the invert, often that of the ground: 8 ‰ is 0.008. If blank, the result gives the slopes at which the chosen pipe passes.',
  fill: 'The depth of water over the bore. A foul sewer may run to 0.6 up to DN 250, rising to 0.8 from DN 1000. Enter any two of flow, slope and proportional depth; the third is found.',
  'gravity-sizing.flow':
    'The design flow at its peak. If only the daily mean of sewage is known, enter the mean flow instead.',
  meanFlow:
    "The day's sewage spread over 24 hours: 86.4 m³ a day is 1 l/s. It is multiplied by the peak factor, except for rain.",
  drainage:
    'It picks the limits. A foul sewer runs part full, and a storm sewer may run full. A drain inside a building is checked for self-cleansing by its velocity and depth together.',
  'sewer-line.drainage':
    'It picks the limits. A foul sewer runs part full. A storm sewer may run full, starts one size larger and takes no peak factor.',
  place:
    'It sets the minimum size; a yard or site sewer counts as within a block. In that size, a flow too small to cleanse the pipe is not held to the minimum velocity.',
  joints:
    "Joints add resistance: about 1 % of the slope for sockets, and up to 10 % for weld beads in small pipes. Leave them out to match Dobromyslov's printed tables.",
  'gravity-pipe.frictionLaw': formula,
  'gravity-sizing.frictionLaw': formula,
  'sewer-line.frictionLaw': formula,
  surface:
    'Pick it for a pipe or a lining that the materials do not include, such as concrete or ceramic. It sets the usual formula and roughness. If blank, it follows from the pipe.',
  'gravity-pipe.roughness': roughness,
  'gravity-sizing.roughness': roughness,
  'sewer-line.roughness': roughness,
  manningN: 'For Pavlovsky and Manning only. If blank, it is 0.014, the usual figure for sewers in service.',
  'gravity-pipe.kinematicViscosity': viscosity,
  'gravity-sizing.kinematicViscosity': viscosity,
  'sewer-line.kinematicViscosity': viscosity,
  flatterJustified:
    'Where local conditions justify it, the minimum slope drops from 8 to 7 ‰ for DN 150, and from 7 to 5 ‰ for DN 200.',
  leastCheckedFlow:
    'A pipe with less flow is laid at the minimum slope and needs flushing. 0 checks every flow. If blank, only the minimum size is exempt: below about 2 l/s in plastic DN 150.',
  'sewer-line.leastCheckedFlow':
    'A head reach with less flow is laid at the minimum slope and needs flushing. 0 checks every flow, which makes a trickle steep.',
  'gravity-sizing.range': range,
  'sewer-line.range': range,
  peaking:
    'How rare a peak to design for. The usual 5 % multiplies a mean flow of 20 l/s by 1.9, and the stricter 1 % by 2.5. Below 5 l/s the factor is 3.',
  'sewer-line.peaking':
    'If the inflows are daily means, pick a peak: their sum in each reach is then multiplied by its peak factor. The usual choice is 5 %; 1 % is stricter. If they are design flows already, they are only added up.',
  steepestSlope:
    'No pipe is laid steeper than this, whatever its velocity. Ground that falls faster needs drop manholes.',
  manholes:
    'One row for each manhole, going downstream; the last is the outfall. Sizes and slopes are chosen, unless a row fixes the pipe or the invert that leaves its manhole.',
  'manholes.name': 'As on the plan; it is printed on the profile. If blank, the manholes are numbered in order.',
  'manholes.chainage':
    'From the start of the line, not from the manhole before. Manholes stand at most 35 m apart on DN 150, and 50 m up to DN 450.',
  groundLevel: 'The finished ground level at the manhole, above the datum. Depth and cover are measured from it.',
  inflow:
    'Only what joins at this manhole; the flow from upstream is added automatically. The first manhole must have some.',
  'manholes.pipe':
    'It fixes the pipe that leaves this manhole, as in “PVC S 200×5.9” or “ProKan SN8 DN300”. If blank, the pipe is chosen.',
  invertLevel:
    'It fixes the invert of the pipe that leaves this manhole; in the last row, that of the outfall. If blank, the level is found.',
  naturalLevel: 'The existing ground, where it differs from the finished level. Excavation is measured from it.',
  'sewer-line.frostDepth':
    'From the site report. The invert may lie 0.3 m above it, or 0.5 m above DN 500. If blank, frost is not checked and the verdict is incomplete.',
  depthLimit:
    'From the ground to the invert. A line that must go deeper fails, and usually needs a pumping station. Take less in wet ground or rock.',
};
