// Laws 1 to 6 of a verdict, on ordinary routes of every kind. Law 7 is in laws-route.test.js.

import { describe, expect, test } from 'vitest';
import { loadPhrasebook, verdictOf } from '../../dist/package/index.js';
import { calculatorOf, failedChecks, worseNeverHelps } from '../support/laws.js';
import { answer, napor, passes } from '../support/napor.js';
import { faultsOf, ruleNames } from '../support/route-checker.js';
import { ordinaryRoutes } from '../support/route-kinds.js';

const book = await loadPhrasebook();
const route = calculatorOf('route');
const routes = ordinaryRoutes(2).map((job) => ({ ...job, result: answer('route', job.inputs) }));
const designs = routes.filter(({ result }) => passes(result));
/** The laws that cost further calls take every other design. */
const sample = designs.filter(({ number }) => number % 2 === 1);
const ofKinds = (kinds) => sample.filter(({ name }) => kinds.test(name));

/** What `find` says of each job, under the job's name. */
const findings = (jobs, find) => jobs.flatMap((job) => find(job).map((finding) => `${job.name}: ${finding}`));
const conditionOf = ({ conditions }, wanted) => conditions.find(({ code }) => code === wanted);
const outcomeOf = (result) =>
  result.ok ? `${verdictOf(result)} ${failedChecks(result)}` : `refused ${JSON.stringify(result.errors)}`;
const withPipe = (inputs, pipe) => ({ ...inputs, find: undefined, range: undefined, pipe });

test('nine ordinary routes in ten pass, and some of every kind', () => {
  const kinds = (jobs) => new Set(jobs.map(({ kind }) => kind));
  expect(designs.length / routes.length).toBeGreaterThanOrEqual(0.9);
  expect(kinds(designs)).toEqual(kinds(routes));
});

describe('law 1: a design that passes satisfies an independent checker', () => {
  test.each(ruleNames)('%s', (rule) => {
    expect(findings(designs, ({ result }) => faultsOf(result, [rule]))).toEqual([]);
  });
});

test('law 2: no pressure of the profile is beyond the states, or beyond what was checked', () => {
  const beyond = ({ result: { tables, checks, values } }) => {
    const most = (rows, column) => Math.max(...rows.map((row) => row[column] ?? -Infinity));
    const inService = tables.states.filter(({ state }) => state !== 'test');
    const used = (id) => checks.find((check) => check.id === id).utilisation;
    const steady = Math.max(
      ...['working', 'highLevel', 'wideOpen', 'static'].map((state) => most(tables.profile, `${state}Pressure`)),
    );
    const bounds = [
      ['the highest pressure', most(tables.profile, 'maxPressure'), most(inService, 'maxPressure')],
      ['the simulated peak', most(tables.surgeRuns, 'maxPressure'), most(inService, 'maxPressure')],
      ['the peak of the states', most(inService, 'maxPressure'), values.maxPressure],
      ['the static pressure', most(tables.profile, 'staticPressure'), values.maxStaticPressure],
      ['the test pressure', most(tables.profile, 'testPressure'), values.testPressure],
      ['the steady pressure', steady, used('pressure') * most(tables.stretches, 'mop')],
    ];
    return bounds.filter(([, shown, bound]) => !(shown <= bound + 1)).map((bound) => bound.join(' '));
  };
  expect(findings(designs, beyond)).toEqual([]);
});

describe('law 3: worse never helps a given pipe', () => {
  const given = (kinds) =>
    ofKinds(kinds).map(({ inputs, result }) => ({ inputs: withPipe(inputs, result.values.pipe) }));
  const set = (field) => (inputs, value) => ({ ...inputs, [field]: value });
  const raised = (field, from) => (inputs, rise) => ({ ...inputs, [field]: inputs[from] + rise });
  const weaklyBedded = (field) => (inputs, value) => ({
    ...inputs,
    backfill: 'IV',
    compaction: 'normal',
    [field]: value,
  });

  test.each([
    ['a higher source', /^gravity/, raised('maxStartHead', 'startHead'), [10, 25, 60]],
    ['a higher suction', /^pumped \d/, raised('maxSuctionHead', 'suctionHead'), [10, 30, 60]],
    ['more pressure at the end', /^(gravity|pumped) \d/, raised('endPressure', 'endPressure'), [1e5, 2e5, 5e5]],
    ['traffic', /^(gravity|restrained joints) \d/, weaklyBedded('traffic'), ['none', 'roadside', 'road']],
    ['groundwater', /^(gravity|sewage) \d/, weaklyBedded('groundwaterDepth'), [5, 1, 0]],
    ['heat', /^(gravity|sewage) \d/, set('temperature'), [25, 35, 40]],
    ['a lower class', /^(rough|iron)/, set('pressureClass'), [0.6e6, 0.4e6, 0.25e6]],
  ])('%s', (_, kinds, change, values) => {
    const { rescues, failures } = worseNeverHelps('route', given(kinds), change, values);
    expect(rescues).toEqual([]);
    expect(failures).toBeGreaterThan(0);
  });
});

test('laws 4 and 5: what a pass relies on is among its conditions', () => {
  const unsaid = ({ result }) => {
    const { inputs, values, tables } = result;
    const has = (code) => conditionOf(result, code);
    const billed = (items) => tables.specification.some(({ item }) => items.test(item));
    const throttled = (tables.controlValves ?? []).some(({ duty }) => duty !== 'reducing');
    const shuts = inputs.farEnd === 'valve';
    const assumesShutoff = inputs.fedBy === 'pump' && shuts && !inputs.pumpCurve;
    const unlevelled =
      inputs.fedBy === 'reservoir' && !Object.keys(inputs).some((id) => /^(maxS|s)tart(Head|Pressure)$/.test(id));
    const reliances = [
      ['its vessel', values.airVolume, has('vessel-needed')?.air === values.airVolume],
      ['its closing time', values.closingTime, has('close-no-faster')?.time === values.closingTime],
      ['its control valve', throttled, has('control-valve')],
      ['its shut-off head', assumesShutoff, has('shutoff-head-limit')?.head <= (values.pumpHead * 4) / 3 + 1e-6],
      ['its source’s level', unlevelled, has('source-at-level')?.level === values.startHead],
      ['its open end', !shuts, has('never-shut-in')],
      ['its check valve', inputs.fedBy === 'pump', has('quick-check-valve')],
      ['its break tanks', billed(/^break-tank$/), has('break-tanks')],
      ['its reducing valves', billed(/^reducing-valve$/), has('reducing-valve-set')],
      ['air let in', tables.surgeAirValves?.length, has('air-valves-needed')],
      ['a vacuum', values.minPressure < -1, has('stands-vacuum')?.pressure >= -values.minPressure - 1],
      ['its anchors', tables.slopeAnchors?.length, has('anchors-on-slope')],
      ['its restrained joints', tables.restrainedFittings?.length, has('joints-hold-pull')],
      ['the soil behind its blocks', tables.blocks?.length, has('soil-bears')],
      ['its casings', billed(/^casing$/), has('casing-holds')],
    ];
    return reliances.filter(([, relies, said]) => relies && !said).map(([what]) => what);
  };
  expect(findings(designs, unsaid)).toEqual([]);
});

describe('law 6: a design passes', () => {
  /** A figure as it comes back when it is read off the paper and typed in. */
  function retyped(value, fields, id) {
    const { quantity, rounding } = fields.find((field) => field.id === id);
    return value === undefined ? undefined : napor.parse(book.measure(value, quantity, rounding), quantity);
  }
  const surveyColumns = route.inputs.find(({ id }) => id === 'points').columns;
  const profileColumns = route.tables.find(({ id }) => id === 'profile').columns;

  /** The survey with every point that the design added, its pipes and its breaks, and the levels that `levelOf` gives. */
  function surveyOf({ inputs, tables }, levelOf) {
    const rows = new Map();
    for (const point of tables.profile) {
      const { chainage, ground, surveyRow } = point;
      const zone = tables.zones?.slice(1).find((row) => row.chainage === chainage);
      const valve = tables.controlValves?.find((row) => row.chainage === chainage && row.duty === 'reducing');
      rows.set(chainage, {
        ...{ chainage, ground, ...rows.get(chainage), ...inputs.points[surveyRow - 1] },
        axisLevel: levelOf(point),
        pipe: tables.stretches.find((row) => row.chainage === chainage)?.pipe,
        pressureBreak: zone?.zoneSupply,
        outletPressure: retyped(valve?.outletPressure, surveyColumns, 'outletPressure'),
      });
    }
    return [...rows.values()];
  }

  const refusals =
    (levelOf) =>
    ({ inputs, result }) => {
      const protection = ['closingTime', 'airVolume', 'connectionBore'].map((id) => [
        id,
        retyped(result.values[id], route.inputs, id),
      ]);
      const again = napor.calculate('route', {
        ...withPipe(inputs, result.tables.stretches[0].pipe),
        ...Object.fromEntries(protection),
        pressureBreaks: undefined,
        points: surveyOf(result, levelOf),
      });
      return again.ok && passes(again) ? [] : [outcomeOf(again)];
    };

  test('when it is entered back with its exact levels', () => {
    expect(
      findings(
        sample,
        refusals(({ axisLevel }) => axisLevel),
      ),
    ).toEqual([]);
  });

  test('when it is entered back with its levels as printed', () => {
    const printed = ({ axisLevel }) => retyped(axisLevel, profileColumns, 'axisLevel');
    expect(findings(sample, refusals(printed))).toEqual([]);
  });

  test('when its surges are simulated on a grid four times finer', () => {
    const changed = ({ result }) =>
      result.parts
        .filter(({ calculator }) => calculator === 'surge-simulation')
        .map(({ inputs }) => answer('surge-simulation', { ...inputs, reaches: 4 * inputs.reaches }))
        .filter((finer) => failedChecks(finer).length > 0)
        .map(({ inputs, checks }) => `${inputs.event} ${checks.map(({ id, value, limit }) => [id, value, limit])}`);
    expect(findings(sample, changed)).toEqual([]);
  });
});

describe('a route that fails', () => {
  const blunders = [
    [/^(gravity|flat with draw-offs) \d/, (inputs) => withPipe(inputs, 'pvc-u 90x2.2')],
    [/^descent/, (inputs) => ({ ...inputs, pressureBreaks: undefined, maxZonePressure: undefined, range: 'pvc-u' })],
    [/^rough/, (inputs) => ({ ...inputs, endPressure: 0.6e6 })],
    [/^gravity between/, (inputs) => ({ ...inputs, closingTime: 2, range: 'pvc-u' })],
    [/^pumped \d/, (inputs) => ({ ...inputs, maxAirShare: 0 })],
    [/^sewage/, (inputs) => ({ ...inputs, airVolume: 0.002 })],
    [/^iron/, (inputs) => ({ ...inputs, maxCover: 1 })],
    [/^steel/, (inputs) => ({ ...inputs, maxVelocity: 0.05 })],
    [
      /^restrained/,
      (inputs) => ({ ...inputs, backfill: 'VI', compaction: 'normal', traffic: 'road', sdr: 41, range: 'pvc-u' }),
    ],
  ];
  const failures = blunders
    .flatMap(([kinds, blunder]) => ofKinds(kinds).map(({ name, inputs }) => ({ name, inputs: blunder(inputs) })))
    .map((job) => ({ ...job, result: answer('route', job.inputs) }))
    .concat(routes)
    .filter(({ result }) => verdictOf(result) === 'failed')
    .map((job) => ({ ...job, remedy: job.result.checks.find(({ passed }) => !passed).remedies[0] }));
  const remedied = failures.filter(({ remedy }) => remedy?.code === 'these-inputs-pass');

  test('is told inputs that pass, four times in five', () => {
    const untold = findings(failures, (job) => (remedied.includes(job) ? [] : [outcomeOf(job.result)]));
    expect(failures.length).toBeGreaterThanOrEqual(8);
    expect(untold.length / failures.length, untold.join('; ')).toBeLessThanOrEqual(0.2);
  });

  test('does not fail with those inputs, in the pipe that it was told', () => {
    const broken = ({ inputs, remedy }) => {
      const changes = Object.entries(remedy).filter(([id]) => route.inputs.some((field) => field.id === id));
      const removed = (remedy.without?.split(' ') ?? []).map((id) => [id, undefined]);
      const again = napor.calculate('route', { ...inputs, ...Object.fromEntries([...removed, ...changes]) });
      const kept = again.ok && verdictOf(again) !== 'failed' && (!remedy.found || again.values.pipe === remedy.found);
      return kept ? [] : [`${JSON.stringify(remedy)} gives ${outcomeOf(again)}`];
    };
    expect(findings(remedied, broken)).toEqual([]);
  });
});
