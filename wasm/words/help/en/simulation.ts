const flow =
  'The steady flow at the start of the line: before a closure or a trip, or after an opening or a start. Not needed when the pump follows its curve.';
const efficiency =
  'At the duty point, from the data sheet: usually 60–85 %. With the inertia, it sets how fast the pump runs down after a trip.';
const find =
  'It searches for the shortest time of the event, or the smallest volume of air in a vessel, at which both the peak and the vacuum pass. If that figure is entered too, the verdict is for the one entered.';

export default {
  startElevation:
    "The level of the pipe's axis at the upstream end. Every other level and head must be from the same datum.",
  sections:
    'The profile from the start, in the direction of flow. End a section at each high point, low point and change of pipe. A row with no pipe goes on in the pipe above.',
  'sections.length': 'Of this section alone, along the pipe; not the distance from the start.',
  endElevation: "The level of the pipe's axis at the end of this section. If blank, the section is level.",
  'sections.pipe':
    'A catalogue pipe, as in “PE 100 225×13.4”. If this and the sizes are blank, the pipe of the row above goes on.',
  'sections.frictionFactor':
    "Darcy's λ of this section, usually 0.015–0.03; it replaces the friction formula. If blank, it is found for the steady flow.",
  'sections.drawOff':
    'The steady flow taken off at the end of this section; in the surge it follows the pressure. It is not counted in the last row.',
  event:
    'A valve stands at the far end, and a pump at the start. A pump trip on loss of power is usually the worst for a pumped main, and a closure for a gravity main. Only one event is judged, so try each.',
  'surge-simulation.flow': flow,
  'surge-protection.flow': flow,
  reservoirHead:
    'The water level above the datum, not a depth. The reservoir is at the start for a valve, and at the far end for a pump.',
  flowLaw:
    'An even change of flow is a first estimate, and too mild for a real valve, which does its work at the end of its stroke: pick the kind of valve instead. For a pump, its curve and inertia are truer, if known.',
  eventTime:
    "The valve's full stroke, or the time in which the pump starts or its flow stops. A pump of low inertia stops in about 2.5 s; 0 is instant.",
  firstStageShare:
    'For a valve that closes in two stages: the share of the whole time that the quick first stage takes, such as 20 % for 80 % of the stroke.',
  firstStageClosure:
    'For a valve that closes in two stages: the share of the stroke that is made quickly, such as 80–90 %. The rest is made slowly.',
  pumpInertia:
    'Of the rotors of pump and motor and any flywheel, summed over the pumps that trip. If the data sheet gives GD², divide it by 4.',
  pumpSpeed: 'The running speed, from the nameplate: usually about 1450 or 2900 rpm. It is needed with the inertia.',
  'surge-simulation.pumpEfficiency': efficiency,
  'surge-protection.pumpEfficiency': efficiency,
  'network-surge.pumpEfficiency': efficiency,
  reverseVelocity:
    "Read it from the check valve manufacturer's curve, for the deceleration that the result gives. If blank, the valve shuts with no slam.",
  suctionHead:
    'The water level that the pump draws from, above the datum. If blank, it is the level of the pipe at the start.',
  outletHead:
    "The piezometric level beyond the valve; for a free outlet, the pipe's own level there. If blank, a reservoir just beyond keeps the steady head.",
  endLoss:
    'For a pump trip: the steady head loss in a part-closed valve at the far end, which keeps its opening. Leave it blank if there is none.',
  protection:
    'An air vessel is the usual answer to a pump trip: it eases both the drop and the rise. A surge tank suits low heads, since it must stand above the grade line. A relief valve only cuts the peak. A pump bypass helps where the suction has a good head.',
  airVolume:
    "The air at the steady working pressure, not the vessel's whole size. It may be left blank when the smallest vessel is being sought.",
  tankDiameter: "The inside diameter of a surge tank's open shaft. The wider it is, the less its level swings.",
  setPressure:
    'The gauge pressure at which a relief valve starts to open, such as 10 % above the highest steady pressure there. It is wide open 10 % higher still.',
  connectionBore:
    'Of the branch to the device; a narrow one damps the swings. A relief valve needs it. If blank, a vessel or a tank joins without loss, and a bypass is as wide as the main.',
  vesselSize:
    'The whole volume of an air vessel that you have, to have it checked. If blank, a standard one is chosen.',
  vesselReserve:
    'The share of the vessel that still holds water when its air has expanded most, so that no air enters the main.',
  protectionChainage:
    'The distance along the pipe from the start of the line. If blank, the device stands at the pump or the valve.',
  inwardZeta:
    'For flow from the main into the device, at the velocity in its connection. A throttle in this direction damps the return surge. If blank, it is 2.5.',
  outwardZeta:
    'For flow from the device into the main, at the velocity in its connection. Keep it low, so that the main is fed freely. If blank, it is 2.5.',
  polytropicExponent:
    "How the vessel's air behaves: 1 if it keeps its temperature, 1.4 if it exchanges no heat. Design usually takes 1.2.",
  airValves:
    'Valves that let air in under vacuum, usually at high points. They draw air only below atmospheric pressure, so some vacuum must be allowed.',
  'airValves.chainage': 'Along the pipe from the start of the line to the valve.',
  inletBore: 'The diameter of the orifice through which an air valve lets air in, from its data sheet.',
  outletBore:
    'The diameter of the orifice through which an air valve lets air out. A small one softens the slam as the last air leaves; with 0 the air stays in the pipe.',
  dischargeCoefficient:
    "The actual air flow through a valve's orifice over the ideal one. Change it only by the manufacturer's test data.",
  'surge-simulation.find': find,
  'surge-protection.find': find,
  probeChainage:
    'The distance from the start of a point whose head is plotted against time, such as a high point. If blank, it is the middle of the line.',
  duration: 'Best left blank: the run then goes on until the extremes have passed. A short run may miss the peak.',
  reaches:
    'How many pieces the line is cut into. If blank, there are about 100. Double it to see whether the peaks depend on the grid.',
  unsteadyFriction:
    'It damps the later swings faster and hardly changes the first peak. It is usually left off for design.',
  gasFraction:
    'A share of the volume at atmospheric pressure. It counts only after column separation, where more gas cushions the collapse. Best left as it is.',
};
