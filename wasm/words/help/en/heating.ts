const range =
  'Ordinary GOST 3262 steel is usual in buildings, and goes on in welded sizes for large mains. Polypropylene stands up to 90 °C. PVC-U and PE stand only 45 and 40 °C, too little for radiators.';
const sdr =
  'For plastic pipe: outside diameter over wall thickness. PP-R comes in SDR 11, 7.4 and 6, and heating usually takes the last two. If blank, the thickest wall is taken.';
const flow = 'The flow by volume, as a meter shows it, in place of the mass flow or the heat load. 1 l/s is 3.6 m³/h.';
const temperature =
  "It sets the fluid's density. If blank, it is the mean of supply and return, or else 70 °C where one is needed.";
const roughness =
  'The equivalent roughness. If blank: 0.2 mm for steel and 0.01 mm for PP-R. Old, scaled steel has more.';
const velocityLimit =
  'The limit for noise. If blank, it is 1.5 m/s, as for homes and public buildings, or 0.65 m/s past large resistances.';

export default {
  'heating-pipe.find':
    'Find the loss in a pipe that is named, or have the narrowest pipe of a range chosen that keeps within the limits of velocity and loss.',
  'heating-pipe.range': range,
  'heating-system.range': range,
  'heating-pipe.sdr': sdr,
  'heating-system.sdr': sdr,
  maxDropPerMetre:
    'The friction loss that pipes are sized for, usually 100–200 Pa/m. Less gives wider pipes and a smaller pump.',
  'heating-pipe.length': 'Of this run of pipe with one flow and size. For supply and return together, enter their sum.',
  heatLoad:
    'The heat that this flow carries to all the radiators beyond. With the supply and return temperatures it gives the flow. 1000 kcal/h is 1163 W.',
  massFlow: 'It may be entered in place of the heat load. 1 kW takes 43 kg/h of water that cools by 20 °C.',
  'heating-pipe.flow': flow,
  'valve-kv.flow': flow,
  'orifice.flow': flow,
  supplyTemperature:
    'The design figure for the coldest weather. Radiator systems are usually 95/70, 90/70 or 80/60 °C, supply and return.',
  returnTemperature:
    'The design figure, usually 20–25 °C below the supply for radiators. The smaller the difference, the larger the flow.',
  'heating-pipe.temperature':
    'At which density and viscosity are taken. If blank, it is the mean of supply and return.',
  'valve-kv.temperature': temperature,
  'orifice.temperature': temperature,
  fluid:
    'Glycol is for systems that may freeze. It is thicker than water and carries less heat, so flows and losses rise. Ethylene glycol is toxic; propylene glycol is safer but thicker still.',
  glycolShare:
    'Pure glycol in the mix. At 30, 40 and 50 %, ethylene glycol freezes at about −15, −24 and −36 °C, and propylene glycol at −13, −21 and −32 °C.',
  'heating-pipe.localLossSum':
    "For whatever is not in the lists of fittings and valves, from the manufacturer's data. It is added to them.",
  valves:
    'Valves, strainers and meters on this pipe whose loss is stated as a Kv. Do not list them among the fittings too.',
  kv: 'The water that the valve passes under a drop of 1 bar, at the setting in use, from its data sheet. Kvs is the figure when fully open.',
  'valve-kv.kv':
    'The water that the valve passes under a drop of 1 bar, from its data sheet. Enter any two of flow, pressure drop and Kv; the third is found.',
  roomTemperature:
    'The design air temperature, usually 18–22 °C in homes. It only checks that the water need not cool below the room.',
  method:
    'Specific losses find friction for the actual flow, and suit any case. Resistances use tabulated means for steel pipe, as hand calculations of one-pipe systems do, and understate friction at low flows.',
  'heating-pipe.roughness': roughness,
  'heating-system.roughness': roughness,
  'heating-pipe.maxVelocity': velocityLimit,
  'heating-system.maxVelocity': velocityLimit,
  largeResistances:
    'Tick where water passes throttled valves or the like, which make noise. The velocity is then limited to 0.65 m/s.',
  vented:
    'Tick if the pipes rise towards air vents. Air then leaves by itself, and the water may run slower than 0.25 m/s.',
  laidLevel:
    'Tick for pipes with no slope, as in a floor screed. Only the water can then carry the air away, and it must run at 0.25 m/s or more.',
  'heating-pipe.availableDrop':
    'The pressure difference that this pipe may use up; 1 m of head is about 10 000 Pa. If blank, it is not checked.',
  ringFrictionShare:
    'The part of the available pressure expected to go in friction; the rest is for local losses. It only gives the mean loss per metre to aim at.',
  pressureDrop:
    "Across the valve alone. For balancing, it is the circuit's available pressure less its other losses. 1 kPa is 1000 Pa.",
  'orifice.pressureDrop':
    'The surplus pressure that the plate must take. Enter any two of flow, pressure drop and opening; the third is found.',
  circuitDrop:
    "In the pipes, radiator and fittings of the circuit that this valve controls, at the same flow. It gives the valve's authority.",
  thermostat:
    'Pick the valve to have its presetting found; the figure in its name is its DN. For another make, enter its presettings from the data sheet.',
  presettings: "The valve's scale from its data sheet, one mark to a row, in order of rising Kv.",
  'presettings.presetting': "The mark as it is shown on the valve's ring, such as 3 or N.",
  'presettings.kv':
    'At this mark, from the data sheet. Take the figure with the thermostatic head fitted, not the Kvs.',
  halfSteps: 'Tick if the valve may be set midway between marks, as at 3.5. The flows then come closer to the design.',
  flowTolerance:
    "How far the flow at the chosen presetting may differ from the design flow. A radiator's output changes much less than its flow does.",
  maxThermostatDrop: 'Above this drop a thermostatic valve may be noisy. Manufacturers usually state 20 000–30 000 Pa.',
  minAuthority:
    "The valve's share of its circuit's loss; good control usually needs 0.3–0.5 or more. It needs the loss in the rest of the circuit. If blank, it is not checked.",
  orificeBore:
    'The diameter of the hole in an existing plate. Leave it blank to have it found from the flow and the pressure drop.',
  'orifice.bore': 'Of the pipe that holds the plate. The formula holds for an opening of up to half of it.',
  minOrifice:
    'A smaller hole clogs; the usual limit is 3–5 mm. Where less is needed, fit two plates in series or a valve.',
};
