export default {
  events:
    'What sets off the surge; several events may run together. Name a pipe or a valve for a valve, a pump for a pump, and a node for a consumer or a burst. A pump that trips needs its time to stop, or its inertia and speed.',
  'events.event':
    'A pump trip on loss of power and a quick valve closure are usually the worst. A valve that opens, or a pump that starts, must be marked as closed among the links.',
  'events.at': 'The name of a link, for a valve or a pump; the name of a node, for a consumer or a burst.',
  'events.eventTime':
    "The valve's full stroke, or the time for the pump, the demand or the burst to change fully. Not needed for a pump trip with its inertia and speed.",
  burstFlow:
    "For a burst only: what the opening would pass at the node's steady pressure. The actual flow falls with the pressure.",
  valveNode:
    'The end of the pipe where the valve is. If blank, a closing valve is put at the downstream end; the other end may give a harder surge.',
  startTime:
    'The delay from the start of the run, to set events one after another. If blank, the event begins at once.',
  protections:
    'Devices that are fitted or proposed. Run without them first, to see where they are needed. A node may have one of each kind, but not both an air vessel and a surge tank.',
  'protections.protection':
    'An air vessel or a surge tank eases both the drop and the rise in pressure. A relief valve only cuts the peak, and an air valve only limits the vacuum. A pump bypass helps where the suction has a good head.',
  'protections.at':
    'The name of the node where it stands, which may not be a source. For a bypass, the name of the pump.',
  'protections.airVolume': 'For an air vessel: its air at the steady working pressure, not its whole size.',
  'network-surge.waveSpeed':
    'For every pipe with none of its own: about 200–350 m/s in PE, 300–500 in PVC-U, 1000–1300 in steel and iron. If blank, catalogue pipes give their own.',
  'network-surge.pressureClass':
    'For every pipe with none of its own; PN 10 is 1 MPa. It may lower the class of a catalogue pipe, but never raises it.',
  waveSpeeds:
    'List only the pipes that differ from the rest of the network. A catalogue pipe gives both the wave speed and the pressure class.',
  'waveSpeeds.id': "The pipe's name, as in the table of links or in the file.",
  'waveSpeeds.pipe':
    "A catalogue pipe of about the link's bore, as in “PE 100 225×13.4”. It gives the wave speed and the pressure class.",
  demandModel:
    'Taps and hydrants pass more as the pressure rises, which damps a surge; that is the usual case. Fixed demands give no such relief, and are usually on the safe side.',
  timeStep: 'Best left blank. A shorter step follows short pipes and quick events better, but the run takes longer.',
  pathFrom: 'The name of the node where the pressure profile starts. If blank, it is the nearest source.',
  'network-surge.pathTo':
    'The name of the node where the pressure profile ends. If blank, it is the node that fares worst.',
  probeNode: 'The name of a node whose head is plotted against time, beside that at the first event.',
};
