const material =
  "It picks Shevelev's friction formula for all the pipes in the table; steel and iron are taken as old. Where pipes are being sized, it also gives their sizes and costs.";
const formula =
  "If blank, tables use Shevelev's formula for the material, and a file keeps its own. To match EPANET, take Hazen–Williams, Swamee–Jain or Chezy–Manning.";
const roughness =
  'For every pipe with none of its own, if the chosen formula uses it. If blank, plastic has 0.02 mm. Metal needs it entered: 0.15 mm when new, 0.3–1 mm for used iron.';
const hazenWilliams =
  'For every pipe with none of its own, under Hazen–Williams only. If blank, plastic has 140. Metal needs it entered: usually 130 when new, and 100 or less when old.';
const manning =
  'For all the pipes, under Chezy–Manning only. It is usually 0.009–0.011 for plastics, and 0.012–0.015 for iron and concrete.';

export default {
  inp: 'A model exported from EPANET or a program that writes its format. It takes the place of the two tables, and is solved for its starting moment.',
  nodes:
    'Every junction, consumer and source. A node with a piezometric level is a source: a reservoir or a tower. There must be at least one.',
  'nodes.id': 'A number or a short name, as on the plan, different for each node. The links refer to it.',
  'nodes.elevation':
    "The ground level above the datum; the residual head is measured from it. For surge it is taken as the pipe's level. A source may leave it blank.",
  demand: 'The flow drawn at this node in the peak hour. Its share of the distributed demand is added automatically.',
  head: 'For a source only: the level of the water in the reservoir or tower, above the datum. Leave it blank for any other node.',
  'nodes.requiredHead':
    "This node's own residual head above the ground, in place of the network's. 0 frees the node from the check in a fire too.",
  emitterFlow:
    'For a nozzle, a sprinkler or a leak: its flow under 1 m of head. The flow grows with the square root of the head.',
  'nodes.x':
    "The node's place on the map, from left to right, in any unit. It only affects the drawing, and needs the other coordinate too.",
  'nodes.y':
    "The node's place on the map, from bottom to top, in the same unit as the other coordinate. It only affects the drawing.",
  pipes:
    'One row for each link between two nodes. A pipe takes its length and bore, a pump its duty point, and a valve its bore and setting.',
  'pipes.id': 'If blank, the link is called by its ends, as in 2-3. Parallel links need names of their own.',
  from: 'The name of the node where the link starts. For a pump or a valve it is the inlet; a plain pipe may be entered either way round.',
  to: 'The name of the node where the link ends. A flow towards it is shown as positive.',
  'pipes.length': 'Along the pipe between its two nodes. Not needed for a pump or a valve.',
  'pipes.bore':
    'The actual bore, not the DN or the outside diameter. Not needed for a pump, a catalogue pipe, or pipes that are being sized.',
  'pipes.pipe':
    'A catalogue pipe, as in “PE 100 225×13.4”, in place of the bore. For surge it also gives the wave speed and the pressure class.',
  'pipes.roughness':
    "This pipe's own, if the friction formula uses one: 0.02 mm for plastics, 0.3–1 mm for used iron. If blank, it is the network's.",
  'pipes.hazenWilliamsC': "This pipe's own, for the Hazen–Williams formula only. If blank, it is the network's.",
  'pipes.localLossSum':
    'Of the fittings on this link; in a street network it is usually left out. For a throttle it is the setting.',
  servedShare:
    'How much of this pipe feeds houses: 100 % if built up on both sides, 50 % on one, 0 for a trunk main. If blank: 100 %, or 0 for a pipe from a source.',
  linkKind:
    'If blank, a pipe. A reducing valve holds the pressure after it, and a sustaining valve that before it. A pressure breaker takes a fixed head, a flow control valve limits the flow, and a throttle has a fixed ζ.',
  setFlow:
    "A pump's flow at its duty point, or the flow that a flow control valve allows. Leave it blank for other links.",
  setHead:
    "A pump's head at its duty point; the head above its node that a reducing or sustaining valve holds; or the head that a pressure breaker takes.",
  closed: 'Tick for a shut valve, a pipe out of service or a pump at rest. No water passes through the link.',
  'network.material': material,
  'network-surge.material': material,
  distributedFlow:
    'The peak-hour demand of the whole network that is not entered at nodes. It is shared among the pipes by their built-up length.',
  requiredHead:
    "The residual head above the ground at each node: 10 m for one storey and 4 m more for each further one, so 26 m for five. If blank, only the nodes' own are checked.",
  fireNode:
    'The name of the node with the hydrant, usually the highest or the farthest from the source. If blank, no fire is checked.',
  fireFlow:
    "For one fire, added to the peak hour's demand. By the fire code it is usually 5–15 l/s for up to 25 000 people, and 20–35 l/s for up to 100 000.",
  brokenLink:
    'The name of a link to shut, as in 2-3; usually the busiest in a loop. If blank, no emergency is checked.',
  sizing:
    "Limiting flows are the code's usual way to economic sizes. The other two methods need a single source and pipes alone: one spends the head that the source has, and the other chooses that head too. Sizes are for the peak hour, so a fire may still fail.",
  exportInp: 'Tick to get the solved network as a file that EPANET opens. It holds the peak hour alone.',
  pathTo: 'The name of the node to which the grade line is drawn from the source. If blank, it is the critical node.',
  maxPressure:
    'The code allows 0.6 MPa at consumers. It is checked in the peak hour only, and night pressures are higher. If blank, it is not checked.',
  fireHead:
    'The head above the ground that every node must keep during the fire. A low-pressure fire system usually needs 10 m.',
  emergencyShare: 'Every demand is cut to this share while the broken link is shut. The code asks for 70 %.',
  'network.frictionLaw': formula,
  'network-surge.frictionLaw': formula,
  'network.roughness': roughness,
  'network-surge.roughness': roughness,
  'network.hazenWilliamsC': hazenWilliams,
  'network-surge.hazenWilliamsC': hazenWilliams,
  'network.manningN': manning,
  'network-surge.manningN': manning,
  'network.temperature':
    'Of the water; a buried network is usually at 5–15 °C. It only sets the viscosity, for the formulas that use it.',
};
