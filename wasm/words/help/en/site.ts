export default {
  'pressure-test.length':
    'Of the section under test, between its end caps. At most 500 m, or 1000 m where the design justifies it.',
  'pressure-test.pressure':
    "The design working pressure at the section's lowest point, not the test pressure. The preliminary test is at 1.5 times this, and the final one at 1.3 times.",
  gaugeHeight:
    "How far the gauge stands above the section's lowest point. Each 10 m lowers the readings to aim for by about 0.1 MPa.",
  purpose:
    'A plan gives the pressures, the times and the allowable make-up water before the test. A record judges a finished test by what was seen and measured.',
  inspection:
    'What was found at the pipes, joints and fittings. Any rupture or visible leak fails the test. Lower the pressure to 0.3 MPa before anyone inspects.',
  addedVolume:
    'All the water pumped in to keep up the pressure in the last stage of the final test, read from the measuring tank.',
  measuringTime:
    'How long the final test pressure was held while the make-up water was measured. At least 120 min is required.',
  sectionName: 'Where the section lies, by chainages or chambers. It is only printed in the record.',
  gaugeName: "The gauge's serial number and accuracy class, from its dial. It is only printed in the record.",
  longSectionJustified: 'Tick only if the design says so. The allowable leakage is still that of 500 m.',
  leakagePerKilometre:
    'If blank, it is that for PVC-U: from 0.6 l/min at 90 mm to 2.2 l/min at 500 mm. Your figure may lower that but never raises it. Other pipes need it entered.',
  'laying.material': 'These rules of laying are for socketed PVC-U pressure pipe only.',
  'laying.length': 'Of the whole line to be laid. It gives the number of pipes and packs to order, and their mass.',
  season: 'In winter the spigot goes 5 mm less deep into the socket, to leave room for the pipe to grow as it warms.',
  layingTemperature:
    'At the time of jointing. PVC-U may not be laid below −10 °C. If blank, the result gives the span in which it may be laid.',
  'laying.temperature':
    'The warmest that the water will be in service. A 6 m pipe grows by about 5 mm for each 10 °C above its temperature at laying.',
  'laying.turn':
    'How far the line must turn without a bend. Each joint takes up to 2°. Leave it blank for a straight line.',
  curveRadius:
    'From the plan, to have it checked. A pipe may be bent to 300 outside diameters; turning the joints of 6 m pipes gives about 172 m.',
  spareShare: 'Extra pipe to order for cuts and damage, usually a few per cent of the length.',
  pipeLength: 'The effective length: what one pipe adds to the line, without the part inside the socket.',
  medium:
    'The substance in the pipe. The grades are for PVC-U alone, so check the seals separately. For a mixture, check each part and ask the manufacturer.',
  concentration: 'The strongest that the solution will be. If blank, the worst case in the table is taken.',
  'chemical-resistance.temperature':
    'The hottest that the liquid will be. The table has grades at 20, 40 and 60 °C, and the next one up is used.',
  solubility:
    'By mass, at the working temperature, from a chemical handbook. It replaces the built-in figure for 20 °C.',
};
