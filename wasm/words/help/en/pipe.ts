const classWanted =
  'PN 10 is 1 MPa. When a pipe is being chosen, it is the lowest class wanted. Steel and PP-R need it as their class. It may lower a known class, but never raises it.';

export default {
  material:
    'Needed for a pipe given by its sizes; a catalogue pipe brings its own. It sets the roughness, the elasticity and, for PVC-U, PE and ductile iron, the pressure class.',
  pipe: 'A catalogue pipe, by outside diameter × wall thickness as marked on it. For any other pipe, enter its sizes instead.',
  outerDiameter:
    'Of the barrel, not the socket. A plastic pipe is named by it; for steel and iron it is more than the DN. Not needed for a catalogue pipe.',
  wall: 'The nominal thickness, without any lining: the second figure of the marking, as in 160×6.2. Not needed for a catalogue pipe.',
  bore: 'The actual clear diameter inside any lining, not the DN. If blank, it follows from the outside diameter and the wall.',
  sdr: 'Outside diameter over wall thickness. PN 10 is SDR 26 in PVC-U and SDR 17 in PE 100; PN 16 is SDR 17 and SDR 11. If blank, every series is tried.',
  'pressure-rating.sdr':
    'Outside diameter over wall thickness; it may be given in place of the wall. PN 10 is SDR 26 in PVC-U and SDR 17 in PE 100; PN 16 is SDR 17 and SDR 11.',
  range:
    'The pipes to choose from. Buried water mains are usually PE 100 or PVC-U, and ductile iron at high pressure. Steel and PP-R have no pressure class here, so it must be entered.',
  pressureClass:
    'PN 10 on the marking is 1 MPa. Needed for steel and PP-R. It may lower the known class of another pipe, but never raises it.',
  'pipe-sizing.pressureClass': classWanted,
  'route.pressureClass': classWanted,
  pressure:
    'The highest steady gauge pressure at this place, without surge or test pressure. 10 m of head is about 0.1 MPa.',
  'pressure-rating.pressure':
    'The highest steady gauge pressure, usually at the lowest point of the line. If blank, the allowable pressure is only shown.',
  temperature:
    'Of the water in service; a buried main is usually at 5–15 °C. PE loses pressure rating above 20 °C, and PVC-U above 25 °C.',
  'pressure-rating.temperature':
    'The highest lasting temperature of the water. PE is derated from 20 °C and rated up to 40 °C; PVC-U from 25 °C, up to 45 °C.',
  serviceLife:
    'Pressure classes are stated for 50 years. A longer life lowers the allowable pressure of PVC-U; a shorter one does not raise it.',
  elasticModulus:
    "The short-term modulus of the wall. If blank, the material's is used: 3000 MPa for PVC-U, 1000 for PE 100, 206 000 for steel.",
  poisson: "Of the wall. If blank, the material's is used: 0.36 for PVC-U, 0.45 for PE, 0.3 for steel and iron.",
  materialDensity:
    "It gives the pipe's mass, where the catalogue states none. If blank: 1400 kg/m³ for PVC-U, 950 for PE, 7850 for steel.",
  catalog:
    "A manufacturer's or supplier's pipes, one to a row. Sizing then picks among these in place of the pipe range.",
  service:
    'A gravity pipe is never offered for a line under pressure. Where there are any, a sewer is chosen among them alone.',
  productName: 'What the supplier calls the pipe. It is shown with the chosen pipe and in the bill.',
  price: "For one metre, in the supplier's currency. It is shown with the chosen pipe and does not affect the choice.",
  article: "The supplier's product code. It is shown with the chosen pipe.",
  'catalog.material':
    "It sets the pipe's roughness, elasticity and derating for temperature. One catalogue may mix materials.",
  'catalog.outerDiameter': "Of the barrel, from the manufacturer's table; not the DN.",
  'catalog.wall': "The nominal thickness from the manufacturer's table, without any lining.",
  'catalog.pressureClass':
    'As the manufacturer states it: PN 10 is 1 MPa. If blank, it follows from the material and the wall, where that is possible.',
  massPerMetre: "From the manufacturer's table. If blank, it follows from the sizes and the material.",
  link: 'The full web address of the product. It is shown as a link with the chosen pipe.',
};
