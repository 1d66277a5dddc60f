const lengthOfLine = 'Of one line from the pumps to the far end, not the sum of the parallel lines.';
const curveOfOnePump =
  'Two points or more that span the working range of one pump. Leave it empty for a main fed by gravity.';

export default {
  dailyVolume:
    'The volume drawn on the day of highest demand, without fire flows. It is usually 1.1–1.3 times that of the average day.',
  peakHourFactor:
    "The peak hour's demand over the mean hour's. About 1.4–1.6 for 50 000 people, 1.6–1.8 for 10 000, and 1.9–2.2 for 2500.",
  evenVolume:
    'A daily volume drawn at a steady rate, as by a works that runs round the clock. It is added without the peak factor.',
  'water-demand.storeys':
    'Of the buildings served. One storey needs 0.1 MPa at the ground, and each further one 0.04 MPa more.',
  schedule:
    "How the pumps fill the tank. Each row holds until the next, and the last runs on past midnight. The flows are scaled to the day's demand; with no rows the supply is even.",
  fromHour: 'The whole hour of the day at which this rate begins; 0 is midnight.',
  relativeRate: 'In any unit, the same in every row: only the proportions count. Enter 0 for hours with no flow.',
  reserveVolume:
    'Water that is never drawn in normal work; it is added to the balancing volume. In a service reservoir the fire reserve is usually for 3 hours.',
  demandSchedule:
    'Metered or known demand through the day, in place of the typical day and its peak factor. Each row holds until the next.',
  'pump-duty.length': lengthOfLine,
  'cross-connections.length': lengthOfLine,
  'reinforcement.length': lengthOfLine,
  lines: 'How many like pipes run side by side and share the flow.',
  lineResistance:
    "The head loss in metres over the square of the line's flow in m³/s, from a test or a calculation. It takes the place of the pipe and its length.",
  stationResistance:
    "The head lost in the station's pipes, valves and meters, in metres, over the square of the whole flow in m³/s. A loss of 2 m at 100 l/s is 200.",
  'pump-duty.lift':
    'From the water level at the suction to the level of delivery. Negative when the delivery lies lower.',
  pumps:
    'One row for each kind of pump that runs, without standby units. Take two points from the ends of the working range on its curve.',
  'pumps.count': 'How many pumps of this kind run at once, without standby units.',
  firstFlow: 'Of one pump, at the left end of the working range on its curve.',
  firstHead: "The pump's head at the smaller of the two flows, from its curve.",
  secondFlow: 'Of one pump, at the right end of the working range on its curve.',
  secondHead: "The pump's head at the larger of the two flows. It must be below the first head.",
  'pumps.pumpEfficiency': 'In the working range, from the data sheet: usually 60–85 %. If blank, 70 % is assumed.',
  dailyRunningTime: 'How long the pumps run on an average day. It gives the energy used in a year.',
  pumpCurve:
    "Two points or more that span the working range, for all the running pumps together. For like pumps in parallel, multiply one pump's flows by their number.",
  'cross-connections.pumpCurve': curveOfOnePump,
  'reinforcement.pumpCurve': curveOfOnePump,
  'pumpCurve.flow': "The flow at a point on the manufacturer's curve. 1 l/s is 3.6 m³/h.",
  pumpHead: 'The head that the pump adds at this flow, from its curve; not a level.',
  pumpCount:
    'Pumps that run in parallel, without standby units. The curve is that of one of them; a curve of all the pumps together counts as one.',
  pumpResistance:
    'S in H = H₀ − S·Q² for all the running pumps together, with H in metres and Q in m³/s. It takes the place of the curve.',
  'cross-connections.flow': 'In normal work, in all the lines together.',
  requiredShare: 'The share of the normal flow that must still arrive with one section shut. The code asks for 70 %.',
  sectionCount:
    'One more than the number of cross-connections. Enter it to check an existing main; if blank, the fewest that pass are found.',
  'reinforcement.flow': 'What the main carries now, in all its lines together.',
  newFlow: 'The whole flow wanted at the same static lift, not just the increase.',
  newPumpCount: 'How many pumps with the same curve will run. If blank, their number does not change.',
  addedBore:
    'Enter it to find how much of the route needs the added line. If blank, only the minimum bore of a line over the whole length is found.',
  'economic-diameter.material':
    "It picks the code's figures for head loss and for the cost of laying, and its table of sizes.",
  'economic-diameter.flow': 'The design flow, in all the lines together.',
  economicFactor:
    "It weighs the cost of pumping against that of the pipe: dearer power raises it and gives wider pipes. The code's tables cover 0.25–1. The economic diameter calculator finds it from prices.",
  'economic-diameter.economicFactor':
    "It weighs the cost of pumping against that of the pipe: dearer power raises it and gives a wider pipe. The code's tables cover 0.25–1. To have it worked out, enter prices instead.",
  energyPrice: 'The electricity tariff, in the same currency as the other prices.',
  costFactor:
    "For prices only: a metre of laid pipe costs a + b·d^α, with d in metres. Fit b to today's estimates, since the code's own figure is in old roubles.",
  paybackYears:
    'The time in which a dearer pipe must repay itself in saved power, as the client sets it. A longer time gives a wider pipe. Needed with prices.',
  'economic-diameter.range':
    "Real pipes to round the result to, of the same material as the costs. If blank, the code's table of sizes is used.",
  'economic-diameter.sdr':
    'Needed with a range of plastic pipe, to fix the bores. PN 10 is SDR 26 in PVC-U and SDR 17 in PE 100.',
  unevenness:
    'The yearly, daily and hourly peak factors multiplied together. 1 means that the design flow runs all year; more gives a narrower pipe.',
  upkeepShare:
    "Depreciation and repairs, as a share of the pipe's cost. If blank: 4.6 % for plastic and steel, 3.3 % for iron and concrete, 7.3 % for asbestos cement.",
  stationCost:
    'The cost of building the pumping station for each kW that it draws, standby pumps included. 0 leaves the station out.',
  stationUpkeepShare:
    "Depreciation and repairs, as a share of the station's cost. It counts only if that cost is entered.",
};
