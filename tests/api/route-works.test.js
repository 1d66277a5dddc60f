// Places on a route where two rules meet: bends that are close together, and what lies under a crossing.

import { describe, expect, test } from 'vitest';
import { verdictOf } from '../../dist/package/index.js';
import { answer, checkOf, expectNear, napor } from '../support/napor.js';
import { site, survey } from '../support/routes.js';

const route = (inputs) => answer('route', inputs);
const conditionsOf = ({ conditions }) => conditions.map(({ code }) => code);
const fed = { fedBy: 'reservoir', flow: 0.11, startPressure: 0.6e6, endPressure: 0.3e6, frostDepth: 1.2 };
const town = { ...fed, siteSoil: 'fine-sand', compaction: 'raised' };
const through = (...rows) => [{ chainage: 0, ground: 50 }, ...rows, { chainage: 1000, ground: 52 }];

describe('restrained joints', () => {
  const turning = (...turns) =>
    route({
      ...town,
      pipe: 'ductile-iron 326x7.2',
      thrustHeldBy: 'joints',
      frictionAngle: 28,
      points: through(...turns.map(([chainage, turn]) => ({ chainage, ground: 50 + chainage / 500, turn }))),
    });
  const spanAt = ({ tables }, at) =>
    tables.restrainedSpans.find((span) => span.chainage <= at && span.endChainage >= at);
  const alone = (result, change) => {
    const part = result.parts.find(({ inputs }) => inputs.fitting === 'bend');
    return answer('restrained-length', { ...part.inputs, ...change }).values;
  };

  test('four bends that make a right angle need the legs of one right angle', () => {
    const result = turning([500, 22.5], [503, 22.5], [506, 22.5], [509, 22.5]);
    const { restrainedLength } = alone(result, { angle: 90 });
    expectNear(500 - spanAt(result, 500).chainage, restrainedLength, 0.01);
    expectNear(spanAt(result, 500).endChainage - 509, restrainedLength, 0.01);
  });

  test('the parallel legs of a U hold its whole thrust by friction', () => {
    const result = turning([500, 90], [506, 90]);
    const { jointForce, unitFriction } = alone(result);
    expectNear((500 - spanAt(result, 500).chainage) * unitFriction, 1.5 * jointForce, 0.01);
  });

  test('bends that are far apart are each held alone', () => {
    const result = turning([400, 45], [600, 45]);
    expectNear(spanAt(result, 400).length, 2 * alone(result, { angle: 45 }).restrainedLength, 0.01);
  });

  test('an end does not count on the soil that holds a bend', () => {
    const result = turning([20, 45]);
    const [end, bend] = result.tables.restrainedFittings.map(({ restrainedLength }) => restrainedLength);
    expect(spanAt(result, 0).length).toBeGreaterThanOrEqual(end + Math.min(bend, 20) + bend - 0.01);
  });
});

describe('under a crossing', () => {
  const crossed = (row, more) => ({
    ...town,
    range: 'pe-100',
    points: through({ chainage: 500, ground: 51, ...row }),
    ...more,
  });
  const pointAt = ({ tables }, at) => tables.profile.find(({ chainage }) => chainage === at);

  test.each(['stream', 'road'])('cover and frost count from the bed or the cutting of a %s', (crossing) => {
    const result = route(crossed({ crossing, crossingWidth: 30, crossingLevel: 48 }, { frostDepth: 2 }));
    expect(verdictOf(result)).toBe('passed');
    for (const at of [485, 500, 515]) expect(pointAt(result, at).undersideLevel).toBeLessThanOrEqual(48 - 2.5);
    expectNear(pointAt(result, 500).cover, 48 - pointAt(result, 500).axisLevel - result.values.outerDiameter / 2, 1e-6);
  });

  test('a wide pipe that is pinned just under a bed floats', () => {
    const stream = { crossing: 'stream', crossingWidth: 30, crossingLevel: 48, axisLevel: 47.1 };
    const result = route(crossed(stream, { range: undefined, pipe: 'pe-100 800x30.6' }));
    expect(checkOf(result, 'flotation').passed).toBe(false);
  });

  test('an embankment loads a pipe that has no casing', () => {
    const road = { crossing: 'road', crossingWidth: 20, crossingLevel: 56 };
    expect(pointAt(route(crossed({ ...road, casing: 'none' })), 500).cover).toBeGreaterThan(6);
    expect(pointAt(route(crossed(road)), 500).cover).toBeLessThan(3);
  });

  test('no test section ends', () => {
    const { tables } = route(crossed({ crossing: 'rail', crossingWidth: 20 }, { testSectionLength: 510 }));
    expect(tables.testSections.filter(({ endChainage }) => endChainage > 485 && endChainage < 515)).toEqual([]);
    expect(Math.max(...tables.testSections.map(({ length }) => length))).toBeLessThanOrEqual(510);
  });

  test('a change of pipe in a casing is refused, and names its row', () => {
    const rail = { crossing: 'rail', crossingWidth: 20, pipe: 'pe-100 315x28.6' };
    const { errors } = napor.calculate('route', crossed(rail, { range: undefined, pipe: 'pe-100 315x23.2' }));
    expect(errors).toMatchObject([{ code: 'inside-casing', row: 2, column: 'pipe' }]);
  });
});

test('unlike welded walls of one size are joined by a coupler', () => {
  const points = through({ chainage: 500, ground: 51, pipe: 'pe-100 315x28.6' });
  const { tables } = route({ ...town, pipe: 'pe-100 315x23.2', points });
  expect(tables.specification.filter(({ item }) => item === 'coupling')).toMatchObject([{ size: '315', amount: 1 }]);
});

test('an outfall that lacks a little head for its crest is raised, and gets no valve', () => {
  const points = [0, 900, 1800].map((chainage, i) => ({ chainage, ground: [20, 33, 30][i] }));
  const result = route({ ...site, carries: 'sewage', flow: 0.028, endPressure: 0, pipe: 'pe-100 200x7.7', points });
  expect(result.tables.controlValves ?? []).toEqual([]);
  expect(conditionsOf(result)).toContain('outfall-raised');
});

test('the vessel over hills is no larger than one that passes when it is typed', () => {
  const inputs = { ...site, points: survey(500, 10e3), flow: 0.04, endPressure: 0, pipe: 'pvc-u 225x13.4' };
  expect(verdictOf(route({ ...inputs, airVolume: 1 }))).toBe('passed');
  expect(route(inputs).values.airVolume).toBeLessThanOrEqual(1);
});
