// The surge benchmark's rival: the core's own algorithm in JavaScript, on typed arrays, with nothing around it.
// Like the core's kernel, it carries the two waves in place of head and flow, leaves them where they are and slides its
// view of them, looks for boiling only now and then, and starts again with gas if it finds any.

const slack = 256;
const lookStride = 128;

/** Each loop is a function of its own, which the engine optimises best. */
function advanceLiquid(friction, down, downStart, up, upStart, highest, lowest) {
  const last = highest.length - 1;
  for (let i = 1; i < last; i++) {
    const fromLeft = down[downStart + i];
    const fromRight = up[upStart + i];
    const head = 0.5 * (fromLeft + fromRight);
    const gap = fromLeft - fromRight;
    const loss = friction * gap * Math.abs(gap);
    down[downStart + i] = fromLeft - loss;
    up[upStart + i] = fromRight + loss;
    if (head > highest[i]) highest[i] = head;
    if (head < lowest[i]) lowest[i] = head;
  }
}

function advanceWithGas(friction, down, downStart, up, upStart, highest, lowest, vapour, cavity, gas) {
  const last = highest.length - 1;
  for (let i = 1; i < last; i++) {
    const fromLeft = down[downStart + i];
    const fromRight = up[upStart + i];
    const half = 0.5 * (0.5 * (fromLeft + fromRight) - cavity[i] - vapour[i]);
    const root = Math.sqrt(half * half + gas);
    const head = vapour[i] + (root + half);
    const inflow = fromLeft - head;
    const outflow = head - fromRight;
    down[downStart + i] = head + outflow - 4 * friction * outflow * Math.abs(outflow);
    up[upStart + i] = head - inflow + 4 * friction * inflow * Math.abs(inflow);
    cavity[i] = root - half;
    if (head > highest[i]) highest[i] = head;
    if (head < lowest[i]) lowest[i] = head;
  }
}

function boils(lowest, vapour) {
  for (let i = 1; i < lowest.length; i++) if (lowest[i] <= vapour[i]) return true;
  return false;
}

/** The highest head at a valve that cuts the flow evenly, for the inputs of `surge-simulation` with one level section. */
export function peakAtValve(inputs, withGas = false) {
  const { sections, flow, reservoirHead, eventTime, reaches, duration } = inputs;
  const [pipe] = sections;
  const area = (Math.PI * pipe.bore ** 2) / 4;
  const impedance = pipe.waveSpeed / (9.81 * area);
  const resistance = (pipe.frictionFactor * pipe.length) / (reaches * 2 * 9.81 * pipe.bore * area ** 2);
  const friction = resistance / (4 * impedance ** 2);
  const timeStep = pipe.length / reaches / pipe.waveSpeed;
  const gas = (2e-5 * (101325 / 9810) * pipe.waveSpeed ** 2) / (4 * 9.81);
  /** A flow as the head B·Q, less a reach's friction. */
  const carried = (surge) => surge - 4 * friction * surge * Math.abs(surge);

  const steady = Float64Array.from({ length: reaches + 1 }, (_, i) => reservoirHead - i * resistance * flow ** 2);
  const [down, up] = [new Float64Array(slack + reaches + 1), new Float64Array(slack + reaches + 1)];
  down.set(
    steady.map((head) => head + carried(impedance * flow)),
    slack,
  );
  up.set(steady.map((head) => head - carried(impedance * flow)));
  const [highest, lowest, vapour] = [steady.slice(), steady.slice(), steady.map(() => -10.2)];
  const cavities = [0, 1].map(() => steady.map((head, i) => gas / (head - vapour[i])));
  let [slid, atValve] = [0, 0];
  for (let step = 1, steps = Math.round(duration / timeStep); step <= steps; step++) {
    if (slid === slack) {
      down.copyWithin(slack, 0);
      up.copyWithin(0, slack);
      slid = 0;
    }
    const first = slack - ++slid;
    if (withGas) advanceWithGas(friction, down, first, up, slid, highest, lowest, vapour, cavities[slid % 2], gas);
    else advanceLiquid(friction, down, first, up, slid, highest, lowest);
    down[first] = reservoirHead + carried(reservoirHead - up[slid]);
    const passing = impedance * flow * Math.max(0, 1 - (step * timeStep) / eventTime);
    const filled = down[first + reaches] - passing - atValve;
    const head = Math.max(filled, vapour[reaches]);
    atValve = head - filled;
    up[slid + reaches] = head - carried(down[first + reaches] - head);
    highest[reaches] = Math.max(highest[reaches], head);
    lowest[reaches] = Math.min(lowest[reaches], head);
    if (!withGas && step % lookStride === 0 && boils(lowest, vapour)) return peakAtValve(inputs, true);
  }
  return highest[reaches];
}
