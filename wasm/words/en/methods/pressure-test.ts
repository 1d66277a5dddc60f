import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    preliminaryPressure: 'Preliminary test pressure',
    finalPressure: 'Final test pressure',
    fillVolume: 'Filling volume',
    allowedLeakage: 'Allowable leakage',
    endThrust: 'End cap thrust',
    jointCount: 'Joints per turn',
    jointAngle: 'Deflection per joint',
    pipeCount: 'Pipes to order',
    inspectionPressure: 'Maximum pressure for inspection',
    addedVolume: 'Make-up water',
    measuringTime: 'Time at test pressure',
    inspection: 'Inspection',
    gaugeHeight: 'Gauge height above lowest point',
    longSectionJustified: 'Sections up to 1 km are justified',
    leakagePerKilometre: 'Allowable leakage per km',
    testSectionCount: 'Test sections',
    allowedVolume: 'Allowable make-up water',
    leakage: 'Measured leakage',
    purpose: 'Purpose',
  },
  conditions: {
    'test-is-for-pvc': 'The rules for this pipe permit these test pressures and times, which are for socketed PVC-U.',
    'before-the-test':
      'Before the test, the ends, and bends that are not welded or locked, have thrust blocks[, each end for {force:force^}], and the pipe has 0.8 m of cover except at joints. Hydrants, relief valves and air valves are fitted afterwards.',
    'lower-before-inspecting':
      'The pressure is reduced to {pressure:pressure} before any inspection, and to zero before any repair.',
    'test-is-tight':
      'The test shows no rupture or visible leak, and make-up water is at most {volume:small-volume_} in {time:duration}.',
    'test-is-tight-by-norm':
      'The test shows no rupture or visible leak, and make-up water is within the limit for this type of pipe.',
  },
  subscripts: {
    inspect: 'insp',
    gauge: 'gauge',
    km: 'km',
    first: 'prelim',
    final: 'final',
  },
  notes: {
    'top-up': 'In the final test, top up each time the pressure falls by 0.02 MPa.',
    'leakage-not-raised':
      'The leakage given, {given:leakage} per km, exceeds the tabulated value for this pipe. {own:leakage} is used.',
  },
  choices: {
    purpose: {
      record: 'Test record',
      plan: 'Test plan',
    },
    inspection: {
      sound: 'No rupture or visible leak',
      leak: 'Visible leak',
      rupture: 'Rupture',
    },
  },
  checks: {
    'section-length': 'Test section length',
    inspection: 'Defects found',
    leakage: 'Leakage',
    'hold-time': 'Time at test pressure',
  },
  remedies: {
    'hold-longer': 'Hold the test pressure for two hours.',
    'find-the-leak': 'Find and repair the leak, release any air, and retest.',
    'test-in-sections': 'Test in {count:count} sections of {length:length}.',
    'mend-and-repeat': 'Repair the defect, and repeat the preliminary test.',
  },
} satisfies Pack;
