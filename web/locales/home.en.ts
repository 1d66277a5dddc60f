export default {
  about: 'Size pipes, thrust blocks and surge protection, and design whole mains. It works with no signal.',
  search: 'Find a calculator',
  searchExample: 'pipe, bend, water hammer, HDPE…',
  clearSearch: 'Clear the search',
  found: 'Calculators found',
  nothing: 'Nothing matches. Try another word, or choose from the list.',
  recent: {
    title: 'Continue',
    allProjects: 'All projects',
    more: 'Earlier work',
    drop: 'Take off this list',
    dropped: 'Taken off the list',
  },
  quick: 'Quick calculation',
  design: 'Design',
  all: 'All calculators',
  jobs: {
    'pipe-sizing': 'Size a pipe',
    'buried-pipe': 'Buried pipe',
    'thrust-block': 'Thrust block',
    'surge-protection': 'Water hammer',
  },
  systems: {
    route: {
      name: 'A water main',
      about: 'from survey to bill of materials',
    },
    network: {
      name: 'A water network',
      about: 'draw it, or open an EPANET file',
    },
    'sewer-line': {
      name: 'A sewer',
      about: 'foul or storm, with its levels',
    },
    'heating-system': {
      name: 'A heating system',
      about: 'sizes, presettings and pump',
    },
  },
  /** By folder of `web/calculators`, in the order of the home page. */
  topics: {
    pressure: 'Pressure pipes',
    mains: 'Mains and networks',
    sewer: 'Gravity sewers',
    ground: 'In the ground',
    surge: 'Water hammer',
    site: 'On site',
    heating: 'Heating',
  },
  /** The search passes over these. */
  stopWords: {
    keywords:
      'a an and are at be by can do does for from how i in is it many much my need of on or the this to under what which with calculate calculation calculator formula minimum maximum m mm km l s bar mpa kpa deg degree degrees',
  },
  /**
   * In the order of the home page, which also settles a tie in the search. `synonyms` are the words for which a calculator
   * is the first choice, and `keywords` whatever else it deals with. Neither is shown.
   */
  purposes: {
    'pipe-sizing': {
      task: 'Which pipe carries this flow at this pressure?',
      synonyms: 'pipe size diameter select choose HDPE MDPE PE polyethylene plastic uPVC PVC',
      keywords: 'SDR lightest velocity polypropylene PPR steel ductile iron bore water supply',
    },
    'pressure-pipe': {
      task: 'What head does the line need, or what flow does it carry?',
      synonyms:
        'hydraulic friction pressure drop Shevelev Darcy Weisbach Colebrook White Hazen Williams Altshul capacity flow rate velocity',
      keywords:
        'pipe water gradient tables Reynolds roughness pump power local minor losses fittings HDPE PE polyethylene PVC steel',
    },
    'pressure-rating': {
      task: 'What pressure does this pipe hold at this temperature?',
      synonyms: 'PN MOP SDR rating wall thickness derating weight mass',
      keywords: 'pipe ring stiffness SN temperature working allowable catalogue HDPE PE polyethylene PVC',
    },
    'buried-pipe': {
      task: 'Does the pipe stand the soil and the traffic, and how deep?',
      synonyms: 'road highway carriageway cover depth deflection ovality buckling flotation structural',
      keywords:
        'pipe soil traffic groundwater backfill compaction load frost Iowa HDPE PE polyethylene PVC steel ductile iron',
    },
    'thrust-block': {
      task: 'How large is the block at a bend, tee or end?',
      synonyms: 'anchor concrete bend elbow tee reducer taper cap',
      keywords: 'force angle end valve soil bearing',
    },
    'restrained-length': {
      task: 'How many metres of restrained joints replace a block?',
      synonyms: 'DIPRA locked tied restraint',
      keywords: 'length bend tee thrust ductile iron',
    },
    route: {
      task: 'Which pipes, blocks, valves and protection for this survey?',
      synonyms: 'water main rising force trunk longitudinal section bill materials quantities survey chainage',
      keywords: 'profile stations crossing road railway casing sleeve grade line pumped',
    },
    network: {
      task: 'What are the flows and heads in this network, and which sizes?',
      synonyms: 'EPANET inp looped ring branched distribution fire',
      keywords: 'nodes hydrant flow map supply',
    },
    'water-demand': {
      task: 'What flow in each hour, and at what pressure?',
      synonyms: 'consumption peak hour factor',
      keywords: 'hourly daily storeys village town settlement',
    },
    storage: {
      task: 'How large a tank does this pump schedule need?',
      synonyms: 'water tower reservoir balancing volume',
      keywords: 'service regulating',
    },
    'pump-duty': {
      task: 'What do these pumps deliver into this main?',
      synonyms: 'pump curve operating parallel',
      keywords: 'sizing selection system energy station',
    },
    'economic-diameter': {
      task: 'Which size costs least to lay and to pump through?',
      synonyms: 'cost optimum cheapest',
      keywords: 'limiting flow factor price',
    },
    'cross-connections': {
      task: 'How many cross-connections keep enough flowing in a repair?',
      synonyms: 'emergency twin',
      keywords: 'parallel lines sections',
    },
    reinforcement: {
      task: 'What added line carries a larger flow?',
      synonyms: 'duplication duplicate upgrade',
      keywords: 'added line capacity',
    },
    draining: {
      task: 'Does this washout drain the main in time?',
      synonyms: 'washout emptying flushing scour',
      keywords: 'outlet valve',
    },
    'air-valve': {
      task: 'How large an air valve, and how many?',
      synonyms: 'air release vent',
      keywords: 'vacuum filling inlet',
    },
    'sewer-line': {
      task: 'Which sizes, slopes and levels from manhole to manhole?',
      synonyms: 'manhole chamber invert levels collector',
      keywords: 'sewerage foul storm drainage longitudinal section drop DXF drawing',
    },
    'gravity-sizing': {
      task: 'Which pipe carries this flow, and at what slopes?',
      synonyms: 'storm stormwater surface drain drainage slope fall gradient foul',
      keywords: 'pipe size diameter corrugated ProKan gravity wastewater',
    },
    'gravity-pipe': {
      task: 'How full and how fast does this pipe run?',
      synonyms: 'Lukinykh Lukinyh Dobromyslov Manning Pavlovsky Fyodorov part full h/d proportional self cleansing',
      keywords: 'sewer drain fill slope tables velocity capacity',
    },
    trench: {
      task: 'How wide is the trench, and how much is to dig and fill?',
      synonyms: 'excavation earthworks digging bedding backfill',
      keywords: 'width volume sand shoring casing cover frost',
    },
    'wheel-load': {
      task: "What does a lorry's wheel put on the pipe?",
      synonyms: 'lorry truck vehicle axle',
      keywords: 'traffic road dynamic',
    },
    'seismic-check': {
      task: 'Do the pipe and its joints stand an earthquake?',
      synonyms: 'earthquake',
      keywords: 'intensity buckling joint',
    },
    'surge-protection': {
      task: 'Which protection does the main need, and how large?',
      synonyms: 'water hammer waterhammer surge vessel relief flywheel',
      keywords: 'air tank valve bypass closing time pump trip',
    },
    'valve-surge': {
      task: 'What does a closing valve do, and how slowly must it close?',
      synonyms: 'closing time gate butterfly',
      keywords: 'water hammer transient Joukowsky vacuum',
    },
    'pump-trip-surge': {
      task: 'How high does the pressure go when the power fails?',
      synonyms: 'power failure cut stop',
      keywords: 'water hammer transient column separation check non return valve',
    },
    'pump-start-surge': {
      task: 'What pressure does a pump give as it starts?',
      synonyms: 'startup',
      keywords: 'water hammer transient',
    },
    'surge-simulation': {
      task: 'What happens along the whole profile, and which protection is enough?',
      synonyms: 'transient analysis method characteristics MOC envelope',
      keywords: 'water hammer air vessel tank relief bypass cavity cavitation',
    },
    'network-surge': {
      task: 'Where in this network is the surge worst?',
      synonyms: 'burst',
      keywords: 'water hammer transient EPANET inp looped branched pump trip vessel',
    },
    'wave-speed': {
      task: 'How fast does a pressure wave run in this pipe?',
      synonyms: 'celerity Joukowsky Zhukovsky Korteweg',
      keywords: 'water hammer surge period sound',
    },
    'pressure-test': {
      task: 'At what pressure is it tested, and has it passed?',
      synonyms: 'hydrotest hydrostatic leak leakage tightness',
      keywords: 'strength make up water record certificate',
    },
    laying: {
      task: 'How far in, how tight a curve, and how many pipes?',
      synonyms: 'installation insertion socket spigot radius',
      keywords: 'curve bending packs winter expansion PVC',
    },
    'chemical-resistance': {
      task: 'Does PVC-U stand this medium?',
      synonyms: 'acid alkali solvent compatibility',
      keywords: 'oil petrol corrosion aggressive',
    },
    'heating-system': {
      task: 'Which sizes, presettings and pump for these radiators?',
      synonyms: 'heating central radiator riser balancing Tichelmann',
      keywords: 'two one pipe reverse return index circuit circulator TRV thermostat',
    },
    'heating-pipe': {
      task: 'What does this pipe lose, or which size carries this load?',
      synonyms: 'glycol antifreeze',
      keywords: 'heat loss resistance',
    },
    'valve-kv': {
      task: 'Which Kv and presetting give this flow?',
      synonyms: 'Kvs TRV thermostat thermostatic presetting authority radiator',
      keywords: 'control regulating',
    },
    orifice: {
      task: 'Which orifice throttles this surplus?',
      synonyms: 'throttle restrictor',
      keywords: 'washer',
    },
  },
};
