const lengthFromPump = 'Along the main, from the pump to the reservoir or the tower at its far end.';
const flowBefore = 'The highest steady flow in the main before the event. Enter either this or the velocity.';
const modulus =
  'Of the wall under a sudden load; a higher one gives a harder surge. If blank: 4000 MPa for PVC-U, 1000 for PE 100, 206 000 for steel.';

export default {
  'wave-speed.length':
    'From the valve or the pump to the reservoir that reflects the wave. It is needed only for the wave period.',
  'wave-speed.flow': 'The steady flow before it is stopped. It is needed only for the Joukowsky surge.',
  'valve-surge.length': 'Along the main, from the valve back to the reservoir or the large main that feeds it.',
  'pump-trip-surge.length': lengthFromPump,
  'pump-start-surge.length': lengthFromPump,
  'valve-surge.flow': flowBefore,
  'pump-trip-surge.flow': flowBefore,
  'pump-start-surge.flow':
    "The design flow in one line. It only sets the main's resistance: the flow at the start follows from the pump curve.",
  velocity: 'The mean velocity of the steady flow, in place of the flow. In mains it is usually 0.7–2 m/s.',
  staticPressure:
    "The gauge pressure just past the pump's check valve, with the pump at rest: about 0.1 MPa for each 10 m up to the water at the far end.",
  'valve-surge.staticPressure':
    'The gauge pressure at the valve once the flow has stopped: about 0.1 MPa for each 10 m up to the water in the feeding reservoir.',
  closingTime:
    "The full stroke at an even pace, from the actuator's data sheet or timed by hand. A closure within one wave period gives the full Joukowsky surge.",
  valve:
    "A gate valve throttles only at the very end of its stroke, so in the same time it gives a harder surge than a butterfly valve. With the manufacturer's curve, enter your own. If blank, a gate valve is assumed.",
  valveCurve:
    'The loss coefficient ζ against the closed share of the stroke, from the manufacturer. Start at fully open, and give most points near closure, where the surge arises.',
  closure: 'The share of the stroke travelled: 0 is fully open, and 100 % is shut.',
  zeta: "The valve's head loss at this position, in velocity heads of the pipe.",
  outletPressure:
    'The steady gauge pressure just beyond the valve. Enter 0 for a free outlet, which gives a higher peak. If blank, a reservoir lies just beyond the valve.',
  surgeFrequency:
    'Routine surges come with daily starts, stops and closures; an emergency is a rare event, such as a power failure. PE may peak at 1.5 times its class in routine work and 2 times in an emergency, PVC-U at 1 and 1.6.',
  judgeBy:
    "The surge is found both by the code's formulas and by simulation. The formulas are rough and can err either way, so the worse result is the safe choice. Take the formulas alone to match a hand calculation.",
  frictionDrop: 'Over the whole main at the steady flow, if measured or known. If blank, it is found from the pipe.',
  waveSpeed:
    'About 200–350 m/s in PE, 300–500 in PVC-U, and 1000–1300 in steel and iron; soil raises it in plastics. If blank, it is found from the pipe.',
  surroundingSoil:
    'Compacted soil stiffens a buried plastic pipe, which quickens the wave and raises the surge; gravel and medium sand do so most. It needs the depth of the axis. If blank, the pipe is taken as free.',
  axisDepth:
    "From the ground to the pipe's axis, on average along the main. It is needed only where soil grips the pipe.",
  restraint:
    'Whether the pipe can move along its axis. Take sockets for push-fit PVC-U and iron, and anchored throughout for buried welded PE or steel. An anchored pipe has a slightly faster wave.',
  surgeAllowance:
    "If blank: 1.5 for PE, or 2 in an emergency; 1 for PVC-U, or 1.6; 1 for the rest. Raise it only on the manufacturer's word; a figure set by a standard cannot be exceeded.",
  allowedVacuum:
    'How far below atmospheric the pressure may fall; a full vacuum is about 0.1 MPa. Allow some only if the pipe and its seals stand it. Air valves need some to draw air.',
  factoryTestPressure:
    "From the pipe's certificate or product standard. It adds the code's check of the peak against this pressure, reduced by its factors.",
  allowableStress:
    "For steel, from the pipe's product standard. It gives the factory test pressure where that is not known.",
  wallTolerance:
    'How much thinner than nominal a steel wall may be, from the product standard. It is used only with the allowable stress. If blank, it is 0.',
  shortTestFactor:
    'It reduces the factory test pressure, which is held only briefly. If blank: 0.9 for steel and iron, 1 for plastics.',
  corrosionFactor:
    'It reduces the factory test pressure for ageing. If blank: 0.9 for steel and iron, 0.33 for PE. For PVC-U and polypropylene it must be entered.',
  hardToReach:
    'Tick for a main along or across a railway, a road or a natural obstacle. In the check against the factory test, the allowable peak is multiplied by 0.8.',
  'wave-speed.elasticModulus': modulus,
  'valve-surge.elasticModulus': modulus,
  'pump-trip-surge.elasticModulus': modulus,
  'pump-start-surge.elasticModulus': modulus,
  soilModulus:
    'Of the soil that grips the pipe, from the site report. If blank, it follows from the soil named: from 12 MPa for silty sand to 40 MPa for gravel.',
  soilPoisson: 'If blank, it follows from the soil named: 0.27 for gravel, 0.3 for sand, 0.35 for clay.',
  bulkModulus: 'Change it only for a liquid other than water. A lower figure slows the wave and softens the surge.',
  mainRise: 'How far the far end lies above the pump, for a main that climbs evenly. Enter 0 for a level one.',
  crestHeight:
    'For a hill on the way: its height above the pump. Without this or the rise of the main, the vacuum is not checked along it.',
  stopTime:
    'From the loss of power until the pump stands still. The code takes 2.5 s for pumps of low inertia; a flywheel makes it longer.',
  maxVacuum:
    'The vacuum at which the formulas take the water column to separate; it is not an allowable vacuum. Water boils at a vacuum of about 0.1 MPa.',
  crestDistance:
    'Along the main, from the pump to a high point that reflects the wave. It counts only without column separation. If blank, the wave runs the whole length.',
  suctionPressure:
    "The gauge pressure at the pump's inlet; 0 if it draws from an open tank at its own level. The pump's head is added to it.",
};
