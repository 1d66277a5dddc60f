import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    waveSpeeds: 'Pipes with a wave speed or a class of their own',
    events: 'Events',
    at: 'Node or link',
    startTime: 'Begins at',
    burstFlow: 'Flow of the burst',
    protections: 'Protection',
    demandModel: 'Consumers take',
    probeNode: 'Node for the history',
    pathFrom: 'Profile from node',
    worstNode: 'Node nearest its pressure class',
    worstLink: 'Pipe nearest its pressure class',
    lowestNode: 'Node of lowest pressure',
    lowestLink: 'Pipe of lowest pressure',
    rigidPipes: 'Pipes taken as rigid',
    maxHeadTime: 'Time of the highest',
    minHeadTime: 'Time of the lowest',
    checkValves: 'Check valves that shut',
    path: 'Nodes of the profile',
    valveNode: 'Valve stands at node',
  },
  choices: {
    event: {
      'demand-stop': 'A consumer shuts off',
      burst: 'A pipe bursts',
    },
    protection: {
      'air-valve': 'Air valve',
    },
    demandModel: {
      orifice: 'More as the pressure rises',
      fixed: 'The same at any pressure',
    },
  },
  notes: {
    'one-speed-for-all':
      'The wave speed of {speed:velocity} also replaces that of the pipes from the catalogue. To keep theirs, list the other pipes one by one.',
    'gate-assumed': 'A valve of no named kind is a gate that moves at an even pace.',
    'regulator-held':
      'The wave reaches the regulating valve {link:text}, which keeps its opening in the run. Its own answer is not modelled.',
    'tank-link-held':
      'The wave reaches {link:text}, which a full or an empty tank holds shut. It stays shut in the run.',
    'control-held': 'The pressure crosses the setting of a control on {link:text}, which does not act in the run.',
    'dry-nodes-left-out': 'Nodes that no water reaches ({count:count}) are left out, with their pipes.',
    'no-path': 'No open pipe leads between those nodes, so there is no profile.',
    'valve-end-assumed':
      'The valve of {link:text} is put at node {node:text}. At the other end the surge may be harder: say where it stands.',
  },
  conditions: {
    'from-this-state':
      'The event finds the network in this steady state. At night, or with other pumps or levels, the surge may be harder.',
    'pipes-run-straight':
      'Pipes run straight between the levels of their nodes, and tanks keep their levels. Give each crest and dip a node.',
    'feeders-lie-level':
      'Pipes from a reservoir with no elevation ({count:count}) lie level with their other end. Where one climbs, give it a node at the top.',
    'shut-at-both-ends':
      'Closed pipes ({count:count}) are shut at both ends. One that is open at one end is a dead end, and doubles a wave.',
    'demands-relieve': 'Consumers stay open and take more as the pressure rises, which damps the surge.',
    'rules-stay': "None of the file's rules acts while the surge lasts.",
    'power-as-curve': 'A pump that is given by its power has a third more head at no flow than at its duty.',
    'demand-stops-evenly':
      'The consumer at {node:text} shuts off evenly, over {time:time^} or more. A real valve does nearly all its work at the end of its stroke.',
    'pump-starts-evenly': 'The pump {link:text} takes {time:time^} or more to reach its speed.',
    'valve-moves-evenly': 'The valve of {link:text} takes {time:time^} or more for its whole stroke.',
    'valve-stands-at': 'The valve of {link:text} stands at node {node:text}.',
  },
  remedies: {
    'protect-link': 'The worst is in {link:text}. Slow the event or add protection.',
    'protect-node': 'The worst is at node {node:text}. Slow the event or add protection.',
    'stronger-link': '{link:text} needs a stronger pipe.',
    'vacuum-when-steady':
      'The vacuum[ in {link:text}][ at node {node:text}] is there before the event. Mend the steady state first.',
    'regulator-may-help':
      'This is the result if the regulator {link:text} does not move. A working one may avoid it in a slow event: ask its maker, or add protection.',
  },
  errors: {
    'wave-speed-needed':
      'The pipe “{text:text}” is not from the catalogue. Give one wave speed for all pipes, or list each with its own.',
    'unknown-pipe-link': 'There is no pipe “{text:text}”.',
    'other-bore': 'In the network this pipe has a bore of {bore:size}.',
    'no-open-pipe': 'No open pipe holds water, so no wave can run.',
    'state-unsettled': 'The network has no steady state to start from: the flow in “{text:text}” does not settle.',
    'state-starves':
      'The network has no steady state to start from: the valve “{text:text}” holds its setting only by leaving nodes with no head.',
    'state-dry': 'The network has no steady state to start from: no open way leads to the consumer at “{text:text}”.',
    'state-in-vacuum':
      'The network has no steady state to start from: at “{text:text}” the head is {head:head} below the node.',
    'at-a-source': 'A reservoir or a tank holds the head at “{text:text}”. Choose another place.',
    'at-a-dry-place':
      'There is no water at “{text:text}”, or on one side of it. Filling an empty pipe is not modelled.',
    'no-pressure-there': 'There is no pressure at “{text:text}” in the steady state.',
    'no-demand-there': 'Nothing is drawn at “{text:text}”.',
    'not-a-pump': '“{text:text}” is not a pump.',
    'not-a-valve': '“{text:text}” is a pump. Name the pipe or the valve beside it.',
    'start-needs-curve': 'The pump “{text:text}” has only its power. A start needs its curve.',
    'open-already': '“{text:text}” is already open or running in the steady state.',
    'shut-already': '“{text:text}” is already shut or idle in the steady state.',
    'event-repeated': '“{text:text}” has this event, or another, in a row above.',
    'protection-repeated': '“{text:text}” has a protection of this kind in a row above.',
    'step-too-long': 'That is too long a step for these pipes. Take at most {max:time_}.',
    'network-run-too-long':
      'The run is over the limit of 10⁹ node-steps or 5 million steps. Take a duration of at most {max:time_}[, or a longer step, up to {step:time_}].',
    'not-its-end': '“{text:text}” is not an end of this pipe.',
  },
} satisfies Pack;
