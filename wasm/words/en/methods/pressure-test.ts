import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    preliminaryPressure: 'Preliminary test pressure',
    finalPressure: 'Final test pressure',
    fillVolume: 'Water to fill',
    allowedLeakage: 'Leakage allowed',
    endThrust: 'Thrust on an end cap',
    jointCount: 'Joints that take the turn',
    jointAngle: 'Turn in each joint',
    pipeCount: 'Pipes to order',
    inspectionPressure: 'Greatest pressure while inspecting',
    addedVolume: 'Water added',
    measuringTime: 'Time at test pressure',
    inspection: 'Inspection',
    gaugeHeight: 'Gauge above the lowest point',
    longSectionJustified: 'The design justifies sections up to 1 km',
    leakagePerKilometre: 'Leakage allowed for a kilometre',
    testSectionCount: 'Test sections',
    allowedVolume: 'Water that may be added',
    leakage: 'Leakage measured',
    purpose: 'Purpose',
  },
  conditions: {
    'test-is-for-pvc':
      "The rules for this pipe allow the test's pressures and times, which are those for socketed PVC-U.",
    'before-the-test':
      'Before the test the bends and the ends are blocked[, each end for {force:force^}], and 0.8 m of soil covers all but the joints. Hydrants, relief valves and air valves go in after it.',
    'lower-before-inspecting':
      'Nobody inspects the pipe until the pressure is down to {pressure:pressure}, or mends it until there is none.',
    'test-is-tight':
      'The test shows no rupture or leak, and at most {volume:small-volume_} is added in {time:duration}.',
    'test-is-tight-by-norm':
      "The test shows no rupture or leak, and no more water is added than this pipe's own rules allow.",
  },
  subscripts: {
    inspect: 'insp',
    gauge: 'gauge',
    km: 'km',
    first: 'prelim',
    final: 'final',
  },
  notes: {
    'top-up': 'In the final test, pump water in each time the pressure falls by 0.02 MPa.',
    'leakage-not-raised':
      'The leakage given, {given:leakage} a kilometre, is more than the table allows this pipe. Its {own:leakage} is used.',
  },
  choices: {
    purpose: {
      record: 'Record of a test',
      plan: 'Plan of a test',
    },
    inspection: {
      sound: 'No rupture, no visible leak',
      leak: 'A visible leak',
      rupture: 'A rupture',
    },
  },
  checks: {
    'section-length': 'Length of the section',
    inspection: 'Defects found',
    leakage: 'Leakage',
    'hold-time': 'Time at test pressure',
  },
  remedies: {
    'hold-longer': 'Hold the test pressure for two hours.',
    'find-the-leak': 'Find and mend the leak, let out any air, and test again.',
    'test-in-sections': 'Test it in {count:count} parts of {length:length}.',
    'mend-and-repeat': 'Mend it, and repeat the preliminary test.',
  },
} satisfies Pack;
