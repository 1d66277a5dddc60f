import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    waveSpeeds: 'Wave speed and class by pipe',
    events: 'Events',
    at: 'Node or link',
    startTime: 'Start time',
    burstFlow: 'Burst flow',
    protections: 'Protection',
    demandModel: 'Demand model',
    probeNode: 'Node to plot',
    pathFrom: 'Profile from node',
    worstNode: 'Most highly loaded node',
    worstLink: 'Most highly loaded pipe',
    lowestNode: 'Node of lowest pressure',
    lowestLink: 'Pipe of lowest pressure',
    rigidPipes: 'Pipes treated as rigid',
    maxHeadTime: 'Time of maximum',
    minHeadTime: 'Time of minimum',
    checkValves: 'Check valves that close',
    path: 'Profile nodes',
    valveNode: 'Valve at node',
  },
  choices: {
    event: {
      'demand-stop': 'Demand shut-off',
      burst: 'Pipe burst',
    },
    protection: {
      'air-valve': 'Air valve',
    },
    demandModel: {
      orifice: 'Pressure-dependent',
      fixed: 'Fixed',
    },
  },
  notes: {
    'one-speed-for-all':
      'The wave speed of {speed:velocity} also applies to catalogue pipes. To keep theirs, list the other pipes individually.',
    'gate-assumed': 'A valve of unspecified type is treated as a gate valve moving at constant speed.',
    'regulator-held':
      'The wave reaches control valve {link:text}, whose opening is held constant. Its response is not modelled.',
    'tank-link-held':
      'The wave reaches {link:text}, which is closed by a full or empty tank. It stays closed in the simulation.',
    'control-held':
      'The pressure crosses the setting of a control on {link:text}, which does not act in the simulation.',
    'dry-nodes-left-out': 'Nodes with no supply ({count:count}) and their pipes are excluded.',
    'no-path': 'No open pipes connect these nodes, so there is no profile.',
    'valve-end-assumed':
      'The valve on {link:text} is assumed to be at node {node:text}. At the other end the surge may be higher: specify its position.',
  },
  conditions: {
    'from-this-state':
      'The network is in this steady state when the event occurs. At night, or with other pumps or levels, the surge may be higher.',
    'pipes-run-straight':
      'Pipes run straight between node levels, and tank levels are constant. Put a node at each high and low point.',
    'feeders-lie-level':
      'Pipes from a reservoir with no elevation ({count:count}) are level with their other end. If one rises, add a node at the top.',
    'shut-at-both-ends':
      'Closed pipes ({count:count}) are isolated at both ends. A pipe open at one end is a dead end, which doubles a wave.',
    'demands-relieve': 'Outlets stay open and draw more as the pressure rises, which damps the surge.',
    'rules-stay': "None of the file's rules acts during the surge.",
    'power-as-curve': 'A pump specified by power has a shut-off head one third above its duty head.',
    'demand-stops-evenly':
      'Demand at {node:text} stops linearly over at least {time:time^}. A real valve cuts the flow mostly at the end of its stroke.',
    'pump-starts-evenly': 'Pump {link:text} reaches speed in no less than {time:time^}.',
    'valve-moves-evenly': 'The full stroke of the valve on {link:text} takes at least {time:time^}.',
    'valve-stands-at': 'The valve on {link:text} is at node {node:text}.',
  },
  remedies: {
    'protect-link': 'The worst point is in {link:text}. Slow the event or add protection.',
    'protect-node': 'The worst point is node {node:text}. Slow the event or add protection.',
    'stronger-link': 'Link {link:text} needs a stronger pipe.',
    'vacuum-when-steady':
      'The vacuum[ in {link:text}][ at node {node:text}] exists before the event. Correct the steady state first.',
    'regulator-may-help':
      'This result assumes control valve {link:text} does not respond. In a slow event it may prevent this: consult its manufacturer, or add protection.',
  },
  errors: {
    'wave-speed-needed':
      'Pipe “{text:text}” is not from the catalogue. Enter one wave speed for all pipes, or one for each.',
    'unknown-pipe-link': 'There is no pipe “{text:text}”.',
    'other-bore': 'In the network this pipe has a bore of {bore:size}.',
    'no-open-pipe': 'There are no open, water-filled pipes to simulate.',
    'state-unsettled': 'No initial steady state: the flow in “{text:text}” does not converge.',
    'state-starves':
      'No initial steady state: valve “{text:text}” holds its setting only by leaving nodes without head.',
    'state-dry': 'No initial steady state: there is no open path to the consumer at “{text:text}”.',
    'state-in-vacuum': 'No initial steady state: at “{text:text}” the grade line is {head:head} below the node.',
    'at-a-source': 'The head at “{text:text}” is fixed by a reservoir or tank. Choose another location.',
    'at-a-dry-place':
      'There is no water at “{text:text}”, or on one side of it. Filling an empty pipe is not modelled.',
    'no-pressure-there': 'There is no pressure at “{text:text}” in the steady state.',
    'no-demand-there': 'There is no demand at “{text:text}”.',
    'not-a-pump': '“{text:text}” is not a pump.',
    'not-a-valve': '“{text:text}” is a pump. Choose the pipe or valve next to it.',
    'start-needs-curve': 'Pump “{text:text}” is specified by power only. A start needs its curve.',
    'open-already': '“{text:text}” is already open or running in the steady state.',
    'shut-already': '“{text:text}” is already closed or stopped in the steady state.',
    'event-repeated': '“{text:text}” already has an event in a row above.',
    'protection-repeated': '“{text:text}” already has this type of protection in a row above.',
    'step-too-long': 'The time step is too long for these pipes. Use at most {max:time_}.',
    'network-run-too-long':
      'The simulation exceeds the limit (5 million steps, or a calculation size of 10⁹). Use a time of at most {max:time_}[, or a longer step, up to {step:time_}].',
    'not-its-end': '“{text:text}” is not an end of this pipe.',
  },
} satisfies Pack;
