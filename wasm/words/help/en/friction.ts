export default {
  flow: 'The design flow in this one pipe, usually that of the peak hour. 1 l/s is 3.6 m³/h.',
  'pressure-pipe.flow':
    'The design flow, usually that of the peak hour; 1 l/s is 3.6 m³/h. To find the flow, enter the head loss instead.',
  headLoss:
    'Friction and local losses together, without the static lift. Enter it in place of the flow to find what the pipe carries.',
  length: 'Measured along the pipe from end to end, following its slopes and bends.',
  'pipe-sizing.length': 'Measured along the pipe. It is needed to find the head loss and to check the available head.',
  lift: 'The level of the outlet less that of the inlet, or of the water that a pump draws from. Negative when the end lies lower than the start.',
  freeHead:
    'The head that must remain at the outlet: 10 m for one storey and 4 m more for each further one, or 0 for an open outlet.',
  availableHead:
    'The head at the inlet, above the pipe there: 0.1 MPa on a gauge is about 10 m. It must cover the losses, the lift and the residual head. If blank, it is not checked.',
  'pressure-pipe.pressure':
    "The highest steady gauge pressure, if it is above what the line's own head gives: at a low point, or with a pump against a shut valve. If blank, that head alone is checked.",
  'pipe-sizing.pressure':
    'The highest steady gauge pressure in the line, which sets the wall. If blank, enter the length with the lift or the residual head instead.',
  maxVelocity:
    'Mains are usually limited to 1.5–2 m/s: faster flow costs head and raises surge. If blank, no limit is applied.',
  minVelocity:
    'It rules out pipes so wide that they silt up. A sewage rising main usually needs 0.7 m/s. If blank, it is not checked.',
  maxGradient:
    "The friction loss allowed per length: the figure that Shevelev's tables call 1000i. If blank, it is not checked.",
  localLossShare:
    'An allowance for fittings that are not listed one by one. Chemkor allows 20–30 %; a long main with few fittings usually takes 5–10 %.',
  localLossSum:
    'For whatever is not in the list of fittings; the two are added. A sharp entry from a tank is usually 0.5, and an exit into one 1.',
  fittings:
    'The bends, tees and other local resistances on this pipe, one kind to a row. Their loss coefficients come from tables and are added up.',
  'fittings.fitting':
    'Pick a tee by the way that the water passes through it. For an item that is not listed, add its ζ to the sum of loss coefficients.',
  count: 'How many of this kind the water passes through, one after another.',
  frictionLaw:
    "If blank, SP 40-102 is used for plastics and Colebrook for new metal pipe. For steel or iron after years of service, take Shevelev's formula for old pipe. Shevelev and Hazen–Williams hold for cold water only.",
  roughness:
    'The equivalent roughness. If blank: 0.02 mm for plastics and 0.15 mm for new metal. Used iron has 0.3–1 mm. Shevelev and Hazen–Williams do not use it.',
  hazenWilliamsC:
    'For the Hazen–Williams formula only; the smoother the pipe, the higher it is. If blank: 140, or 130 for steel. Old unlined iron usually has 100 or less.',
  kinematicViscosity:
    'For a liquid other than water. If blank, it is that of water at the temperature given: 1.31 mm²/s at 10 °C.',
  density: 'Change it only for a liquid other than water, such as brine. It converts head to pressure.',
  pumpEfficiency:
    "At the duty point, from the pump's data sheet: usually 60–85 %, and less for small pumps. It gives the power drawn.",
};
