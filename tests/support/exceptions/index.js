// Where a law does not hold as tests/api/laws.test.js states it for all, and why. Each calculator may have:
//
// notLoads     Law 2. { RESULT: reason }: pressures that it reports and the pipe never bears.
// reliefs      Law 3. { FIELD: { CHECK: reason } }: checks that a harsher value relieves, for a physical reason.
// notApplying  Law 4. { CHECK: [(inputs, result) => boolean, reason] }: when a check may be absent without a word.
//              The inputs are the result's, with their defaults.
// idle         Law 8. { FIELD or LIST.COLUMN: reason }: read and judged, though no other value may change the result.
// asides       Law 8. { FIELD: reason }: called unused where the answer does not take it, though a side result does.
// wide         Law 8. { FIELD: { more or less: reason } }: still an everyday job at 1000 times or a 1000th of the example.

import buried from './buried.js';
import mains from './mains.js';
import pressure from './pressure.js';
import sewer from './sewer.js';
import surge from './surge.js';

const byCalculator = { ...pressure, ...buried, ...surge, ...mains, ...sewer };

const each = (names, reason) => Object.fromEntries(names.map((name) => [name, reason]));

const common = {
  notLoads: {
    ...each(['mop', 'fittingMop', 'pressureClass', 'allowedPressure'], 'A limit.'),
    ...each(['pressureDrop', 'frictionDrop', 'surgePressure', 'directSurgePressure'], 'A difference.'),
  },
  reliefs: {},
  notApplying: {},
  idle: each(['material', 'wall'], 'They name the pipe, even where its outer size alone counts.'),
  asides: {},
  wide: {},
};

export const exceptionsOf = (id) =>
  Object.fromEntries(
    Object.entries(common).map(([kind, shared]) => [kind, { ...shared, ...byCalculator[id]?.[kind] }]),
  );
