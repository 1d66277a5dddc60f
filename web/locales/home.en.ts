export default {
  /** By folder of `web/calculators`, in the order of the home page. */
  topics: {
    pressure: 'Pressure mains',
    mains: 'Mains and networks',
    sewer: 'Gravity sewers',
    ground: 'In the ground',
    surge: 'Water hammer',
    site: 'On site',
    heating: 'Heating',
  },
  purposes: {
    'heating-system': {
      task: 'Which sizes, presettings and pump for these radiators?',
      keywords: 'radiator riser balancing two-pipe one-pipe Tichelmann ring thermostat',
    },
    'heating-pipe': {
      task: 'What does this pipe lose, or which size carries this load?',
      keywords: 'glycol antifreeze convector loss resistance',
    },
    'valve-kv': {
      task: 'Which Kv and presetting give this flow?',
      keywords: 'Kvs Cv authority thermostat regulator',
    },
    orifice: {
      task: 'Which orifice throttles this surplus?',
      keywords: 'throttle washer restrictor',
    },
    'water-demand': {
      task: 'What flow in each hour, and at what pressure?',
      keywords: 'hourly peak storeys consumption',
    },
    storage: {
      task: 'How large a tank does this pump schedule need?',
      keywords: 'tower reservoir regulating volume',
    },
    'pump-duty': {
      task: 'What do these pumps deliver into this main?',
      keywords: 'parallel curve operating point energy',
    },
    'economic-diameter': {
      task: 'Which size costs least to lay and to pump through?',
      keywords: 'limiting flow cost factor',
    },
    'cross-connections': {
      task: 'How many cross-connections keep 70 % flowing in a repair?',
      keywords: 'emergency parallel lines sections',
    },
    reinforcement: {
      task: 'What added line carries a greater flow?',
      keywords: 'loop added line capacity',
    },
    draining: {
      task: 'Does this outlet drain the main in two hours?',
      keywords: 'outlet washout flushing emptying',
    },
    'air-valve': {
      task: 'How large an air valve, and how many vents?',
      keywords: 'vent vacuum filling',
    },
    network: {
      task: 'What are the flows and heads in this network, and which sizes?',
      keywords: 'EPANET inp loop branched nodes fire tower map',
    },
    'network-surge': {
      task: 'Where in this network is the surge worst?',
      keywords: 'transient EPANET inp branched loop dead end pump trip valve burst vessel',
    },
    'pipe-sizing': {
      task: 'Which pipe carries this flow at this pressure?',
      keywords: 'diameter size select choose SDR lightest velocity PVC PE steel',
    },
    'pressure-pipe': {
      task: 'What head and pump does the line need, or what flow does it carry?',
      keywords: 'friction hydraulic gradient Reynolds pump power capacity Darcy Shevelev Colebrook drop',
    },
    'pressure-rating': {
      task: 'What pressure does this pipe hold at this temperature?',
      keywords: 'PN MOP SDR wall stiffness mass weight derating fittings catalogue',
    },
    'buried-pipe': {
      task: 'Does the pipe stand the trench and the traffic, and how deep?',
      keywords: 'depth cover soil road deflection buckling flotation groundwater backfill load steel ductile iron Iowa',
    },
    'thrust-block': {
      task: 'How large is the block at a bend, tee or end?',
      keywords: 'anchor concrete force bend elbow tee reducer cap',
    },
    'restrained-length': {
      task: 'How many metres of restrained joints replace a block?',
      keywords: 'DIPRA locked tied length friction ductile iron',
    },
    route: {
      task: 'Which pipes, blocks, valves and protection for this survey?',
      keywords: 'survey main profile chainage pickets bill materials design',
    },
    'gravity-pipe': {
      task: 'How full and how fast does this pipe run?',
      keywords: 'sewer drain part-full fill slope tables Lukinykh Dobromyslov Manning Pavlovsky',
    },
    'gravity-sizing': {
      task: 'Which pipe carries this flow, and at what slopes?',
      keywords: 'sewer drain diameter corrugated ProKan peak storm',
    },
    'sewer-line': {
      task: 'Which sizes, slopes and levels from manhole to manhole?',
      keywords: 'collector manhole profile invert drop DXF drawing',
    },
    trench: {
      task: 'How wide is the trench, and how much is to dig and fill?',
      keywords: 'excavation bedding backfill volume casing cover frost',
    },
    'wheel-load': {
      task: "What does a lorry's wheel put on the pipe?",
      keywords: 'traffic truck road dynamic',
    },
    'seismic-check': {
      task: 'Do the pipe and its joints stand an earthquake?',
      keywords: 'earthquake buckling joint',
    },
    'pressure-test': {
      task: 'At what pressure is it tested, and has it passed?',
      keywords: 'hydrostatic leakage make-up record',
    },
    laying: {
      task: 'How far in, how tight a curve, and how many pipes?',
      keywords: 'insertion socket bending radius packs expansion',
    },
    'chemical-resistance': {
      task: 'Does PVC-U stand this medium?',
      keywords: 'acid alkali solvent oil corrosion',
    },
    'valve-surge': {
      task: 'What does a closing valve do, and how slowly must it close?',
      keywords: 'surge transient gate butterfly closing time vacuum',
    },
    'pump-trip-surge': {
      task: 'How high does the pressure go when the power fails?',
      keywords: 'surge hammer stop power failure column separation check valve',
    },
    'pump-start-surge': {
      task: 'What pressure does a pump give as it starts?',
      keywords: 'surge hammer startup curve',
    },
    'surge-simulation': {
      task: 'What happens along the whole profile, and which protection is enough?',
      keywords: 'transient hammer characteristics air vessel tank relief air valve bypass cavity envelope',
    },
    'surge-protection': {
      task: 'Which protection saves this main, and how large must it be?',
      keywords: 'hammer adviser choose vessel tank air valve relief bypass flywheel closing time',
    },
    'wave-speed': {
      task: 'How fast does a pressure wave run in this pipe?',
      keywords: 'celerity hammer surge Joukowsky Korteweg phase',
    },
  },
};
