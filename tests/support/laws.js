// Everyday inputs, and the means to state the laws of a verdict as properties. Extreme inputs are in arbitrary.js.

import { verdictOf } from '../../dist/package/index.js';
import { effort, seed as commonSeed, withField } from './arbitrary.js';
import { calculators, napor } from './napor.js';
import { ordinarySpans } from './ordinary.js';

/** These choose a whole system or its protection, and take far longer than a single calculator. */
export const isDesigner = (id) => ['route', 'network', 'sewer-line', 'heating-system', 'surge-protection'].includes(id);

export const calculatorOf = (id) => calculators.find((calculator) => calculator.id === id);
export const fieldOf = (id, name) => calculatorOf(id).inputs.find((field) => field.id === name);

/** Seeded chance (mulberry32). Each `name` has its own stream, so one test's draws never shift another's. */
export function dice(name, seed = commonSeed) {
  let state = [...name].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), seed) | 0;
  function share() {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }
  const between = (least, most) => least + (most - least) * share();
  return {
    between,
    logBetween: (least, most) => Math.exp(between(Math.log(least), Math.log(most))),
    chance: (probability) => share() < probability,
    among: (items) => items[Math.floor(share() * items.length)],
  };
}

/** `count` values from `first` to `last`: in equal ratios if both are positive, else in equal steps. */
export function ladder(first, last, count = 8) {
  const at = (share) => (first > 0 && last > 0 ? first * (last / first) ** share : first + (last - first) * share);
  return Array.from({ length: count }, (_, i) => Number(at(i / (count - 1)).toPrecision(6)));
}

const ranges = napor.catalog();
const pipeNamed = (name) => ranges.flatMap((range) => range.pipes).find((pipe) => pipe.name === name);

function similarPipe(name, roll) {
  const { gravity } = ranges.find((range) => range.pipes.includes(pipeNamed(name)));
  const { outerDiameter } = pipeNamed(name);
  const alike = ranges
    .filter((range) => range.gravity === gravity)
    .map((range) => range.pipes.filter((pipe) => Math.abs(Math.log(pipe.outerDiameter / outerDiameter)) < 0.4));
  return roll.among(roll.among(alike.filter((pipes) => pipes.length > 0))).name;
}

/** Levels stand on a datum and are shifted, where other figures are scaled. */
const isLevel = ({ id }) => /^(reservoirHead|startElevation|suctionHead|outletHead|startHead)$/.test(id);

function ordinaryNumber(calculator, field, usual, roll) {
  const span = ordinarySpans[`${calculator.id}.${field.id}`] ?? ordinarySpans[field.id];
  const scalable = usual && !(span && field.quantity === 'temperature');
  let value;
  if (scalable) value = isLevel(field) ? usual + roll.between(-8, 8) : usual * roll.logBetween(0.6, 1.6);
  else if (span) value = roll.between(...span);
  else if (field.default) value = field.default * roll.logBetween(0.8, 1.25);
  else return undefined;
  const rounded = field.quantity === 'count' ? Math.round(value) : Number(value.toPrecision(3));
  return Math.min(field.max, Math.max(field.min, rounded));
}

/** An everyday value of a field, near `usual` if there is one; undefined where none is known. */
export function ordinaryValue(calculator, field, usual, roll) {
  if (field.type === 'number') return ordinaryNumber(calculator, field, usual, roll);
  if (field.type === 'choice') return roll.among(field.choices);
  if (field.type === 'boolean') return roll.chance(0.5);
  return field.type === 'pipe' && pipeNamed(usual) ? similarPipe(usual, roll) : undefined;
}

/** The inputs with one field set, and without what would contradict it. `undefined` removes the field. */
export function withInput(id, inputs, name, value) {
  const calculator = calculatorOf(id);
  const changed = withField(inputs, calculator, fieldOf(id, name), value);
  for (const field of calculator.inputs) {
    const chosen = field.when && (changed[field.when.field] ?? fieldOf(id, field.when.field).default);
    const chosenBefore = field.when && inputs[field.when.field];
    // A field whose choice already suits it leaves that choice as it was.
    if (field.id === name && field.when?.is.includes(chosenBefore)) changed[field.when.field] = chosenBefore;
    if (field.when?.field === name && !field.when.is.includes(chosen)) delete changed[field.id];
  }
  for (const field of calculator.inputs) {
    if (field.id === name || field.id in inputs || !(field.id in changed) || !field.required) continue;
    const span = ordinarySpans[field.id];
    if (span && field.when.is.includes(changed[field.when.field])) changed[field.id] = (span[0] + span[1]) / 2;
    else if (field.type === 'number' || !Array.isArray(changed[field.id])) delete changed[field.id];
  }
  return Object.fromEntries(Object.entries(changed).filter(([, given]) => given !== undefined));
}

/**
 * `count` seeded everyday jobs that the calculator accepts, as `{ inputs, result }`. Each is `around` (the example
 * unless given) with about half of its fields varied and a few others added; the fields in `keep` stay as they are.
 */
export function ordinaryJobs(id, count, { around = calculatorOf(id).example, keep = [], stream = '' } = {}) {
  const calculator = calculatorOf(id);
  const roll = dice(id + stream);
  const jobs = [];
  for (let tries = 0; jobs.length < count * effort; tries++) {
    if (tries > 20 * count * effort + 50) throw new Error(`${id} refuses nearly every ordinary input`);
    let inputs = around;
    for (const field of calculator.inputs) {
      const likelihood = field.id in around ? 0.5 : Math.min(0.3, 3 / calculator.inputs.length);
      if (keep.includes(field.id) || !roll.chance(likelihood)) continue;
      const value = ordinaryValue(calculator, field, around[field.id], roll);
      if (value !== undefined) inputs = withInput(id, inputs, field.id, value);
    }
    const result = napor.calculate(id, inputs);
    if (result.ok && keep.every((name) => inputs[name] === around[name])) jobs.push({ inputs, result });
  }
  return jobs;
}

export const failedChecks = (result) => result.checks.filter((check) => !check.passed).map((check) => check.id);
export const warningsOf = (result) => result.notes.filter((note) => note.kind === 'warning');

/**
 * Law 3. Sets `field` of each job to each of `values`, which run from mild to harsh, and lists where a failure ends.
 * With `checks`, it follows each of those checks and not the verdict. `field` may be `(inputs, value) => inputs`.
 * The checks in `except` may be relieved. `failures` counts the failing results: at 0 the values were too mild.
 */
export function worseNeverHelps(id, jobs, field, values, { checks, except = [] } = {}) {
  const set = typeof field === 'function' ? field : (inputs, value) => withInput(id, inputs, field, value);
  const failing = (result) => failedChecks(result).filter((check) => !checks || checks.includes(check));
  const rescues = [];
  let failures = 0;
  for (const { inputs } of jobs) {
    let before = { failed: [] };
    for (const value of values) {
      const result = napor.calculate(id, set(inputs, value));
      if (!result.ok) continue;
      const failed = failing(result);
      const ended = before.failed.filter((check) => !failed.includes(check) && !except.includes(check));
      if (ended.length > 0 && (checks || failed.length === 0)) {
        const worse = JSON.stringify(set(inputs, value));
        rescues.push(`${ended} fails at ${JSON.stringify(before.value)}, and is ${verdictOf(result)} in ${worse}`);
      }
      failures += failed.length > 0 ? 1 : 0;
      before = { value, failed };
    }
  }
  return { rescues, failures };
}
