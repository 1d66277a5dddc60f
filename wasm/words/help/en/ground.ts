export default {
  cover:
    'From the finished ground surface to the crown of the pipe. At least 0.7 m is needed up to DN 600, and 1 m above that; frost usually asks for more.',
  'buried-pipe.axisDepth':
    'From the finished ground surface to the axis: the cover plus half the outside diameter. Enter either this or the cover.',
  'buried-pipe.pressure':
    'The highest steady gauge pressure at this place; 0 for a gravity pipe. The empty pipe is always checked as well.',
  siteSoil:
    "The soil at the pipe's depth, as the site report names it. It stands in for each soil field left blank, but gives no friction angle or cohesion. Peat must be replaced round the pipe.",
  nativeSoil:
    "The soil that the trench is dug in. Its weight loads the pipe: from 17 kN/m³ for coarse sand to 19 for clay. If blank, it follows from the site's soil. In peat, pick the soil that replaces it.",
  backfill:
    'The surround: the soil packed beside the pipe, which resists its deflection. Sand is best: at normal compaction coarse sand gives 8 MPa, fine sand 6, loam 2.5–3.5 and clay 1.2. If blank, the native soil is put back.',
  compaction:
    'Of the surround. Take normal where it will not be tested. Raised usually needs ramming in layers of 15 cm in sand or 5–10 cm in clay, and is usual under roads. The figures for dense are those of hydraulic fill: take it only where site tests will prove it.',
  traffic:
    'Under a carriageway take the road load. On verges, in yards and in fields, where a vehicle can drive, take the off-road load. With no vehicles, 5 kPa still acts on the surface. Pick a single vehicle only if the brief names it.',
  groundwaterHead:
    "The height of the highest seasonal water table above the pipe's axis, from the site report. Leave it blank in dry ground.",
  frostDepth:
    'From the site report: usually 1–1.5 m in central Russia, and more to the north and east. The underside of a water main must lie 0.5 m below it. If blank, frost is not checked.',
  supervision:
    'How closely bedding and compaction are checked on site. Periodic suits ordinary work. Careful lowers the bending strain, so take it only with constant inspection. It plays no part for steel and iron.',
  vacuum:
    'How far below atmospheric the pressure may fall in a surge or during draining. A full vacuum is about 100 kPa. It adds to the buckling load.',
  steelLining:
    'Cement mortar limits the deflection to 3 %; a flexible lining, or none, allows 5 %. A cement coating outside counts as cement too. If blank, cement is assumed.',
  trafficPressure:
    'The pressure at the crown from a load of your own, such as the result of the wheel load calculator. It replaces the vehicles.',
  soilUnitWeight:
    'From the site report. If blank, it follows from the soil named: 17–18 kN/m³ for sands, 18–18.5 for loams, 19 for clay.',
  backfillModulus:
    'Of the surround. If blank, it follows from that soil and its compaction: from 1.2 MPa for clay to 26 MPa for dense coarse sand.',
  lagFactor:
    "How much a plastic pipe's deflection under the soil grows over the years. A higher figure is on the safe side.",
  bucklingSoilFactor:
    'Best left blank: it is then 0.5 in dry ground, and falls towards 0.07 as groundwater and vacuum grow.',
  maxDeflection:
    'How much the vertical diameter of the empty pipe may shorten. The buckling formula holds up to 5 %. For metal pipe it can only lower the limit.',
  flotationFactor:
    'How many times the empty pipe and the soil over it must outweigh the uplift. It counts only in groundwater.',
  longTermModulus:
    "Of a plastic, after creep. If blank: 1500 MPa for PVC-U, 250 for PE 100. Above 25 °C, enter the manufacturer's lower figure to have buckling checked.",
  tensileStrength:
    'Of a plastic wall, from the manufacturer. If blank: 50 MPa for PVC-U, 20 for PE 100, 25 for polypropylene.',
};
