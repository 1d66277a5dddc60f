// A separate program for water hammer in a graph, as the textbooks have it: head and flow at every node, pipes that fit
// the step exactly, and every boundary by bisection. It is slow, and knows no cavities.

const [gravity, atmosphere] = [9.81, 101325 / 9810];
export const areaOf = (bore) => (Math.PI * bore ** 2) / 4;
const perZeta = (bore) => 1 / (2 * gravity * areaOf(bore) ** 2);

function rootOf(rising, low, high) {
  for (let i = 0; i < 52; i++) {
    const middle = (low + high) / 2;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

// What stands at a node has `takes(head, time)`, the flow that it takes by the end of the step, and perhaps `keep`.

export const consumer = ({ level, head: steady }, flow, share = () => 1) => ({
  takes: (head, time) => share(time) * flow * Math.sqrt(Math.max(0, head - level) / (steady - level)),
});

/** `headOf(volume)` is its own head once it has taken that much. */
function store(headOf, step, bore) {
  const resistance = bore ? 2.5 * perZeta(bore) : 0;
  const made = { taken: 0, least: 0, most: 0, intake: 0 };
  const after = (flow) => made.taken + (step * (made.intake + flow)) / 2;
  made.takes = (head) => rootOf((flow) => headOf(after(flow)) + resistance * flow * Math.abs(flow) - head, -50, 50);
  made.keep = (head) => {
    const flow = made.takes(head);
    [made.taken, made.intake] = [after(flow), flow];
    [made.least, made.most] = [Math.min(made.least, made.taken), Math.max(made.most, made.taken)];
  };
  return made;
}

export function vessel({ level, head }, step, air, exponent, bore) {
  const absolute = (taken) =>
    taken < air ? (head - level + atmosphere) * (air / (air - taken)) ** exponent : Infinity;
  return store((taken) => absolute(taken) + level - atmosphere, step, bore);
}

export const tank = ({ head }, step, diameter, bore) => store((taken) => head + taken / areaOf(diameter), step, bore);

export const relief = ({ level }, setHead, bore) => ({
  takes: (head) =>
    Math.min(1, Math.max(0, 10 * ((head - level) / setHead - 1))) *
    Math.sqrt(Math.max(0, head - level) / (2.5 * perZeta(bore))),
});

/** The mass of its air changes by isentropic flow through either opening, and fills the pocket at 15 °C. */
export function airValve({ level }, step, inlet, outlet) {
  const gasTimesTemperature = 287 * 288.15;
  const massFlow = (bore, from, to) => {
    const ratio = Math.max(to / from, 0.528);
    return (
      0.6 * areaOf(bore) * from * Math.sqrt((7 / gasTimesTemperature) * (ratio ** (2 / 1.4) - ratio ** (2.4 / 1.4)))
    );
  };
  const made = { mass: 0, pocket: 0, greatest: 0 };
  const after = (head) => {
    const pressure = Math.max(1, 101325 + 9810 * (head - level));
    const inflow = pressure < 101325 ? massFlow(inlet, 101325, pressure) : -massFlow(outlet, pressure, 101325);
    const mass = Math.max(0, made.mass + step * inflow);
    return { mass, pocket: (mass * gasTimesTemperature) / pressure };
  };
  made.takes = (head) => (made.pocket - after(head).pocket) / step;
  made.keep = (head) => {
    Object.assign(made, after(head));
    made.greatest = Math.max(made.greatest, made.pocket);
  };
  return made;
}

/** A pump of one point, from a suction that holds its head, at a share `speed(time)` of its speed. */
export const pump = (suction, flow, lift, speed) => ({
  takes: (head, time) => -flow * Math.sqrt(Math.max(0, 4 * speed(time) ** 2 - (3 * (head - suction)) / lift)),
});

export const bypass = (suction, bore) => ({
  takes: (head) => -Math.sqrt(Math.max(0, suction - head) / (2.5 * perZeta(bore))),
});

/**
 * `nodes` is { id: { level, head, fixed, parts } } in the steady state. A pipe is { from, to, length, bore, speed, flow },
 * and a valve { from, to, flow, inertia, loss(flow, time) }; no node has two valves. Gives each node its `maxHead` and `minHead`.
 */
export function simulate({ nodes, pipes, valves = [], step, duration }) {
  const lines = pipes.map(({ from, to, length, bore, speed, flow }) => {
    const count = Math.round(length / speed / step);
    const fall = nodes[from].head - nodes[to].head;
    const resistance = Math.abs(flow) > 1e-9 ? Math.abs(fall) / flow ** 2 : (0.02 * length * perZeta(bore)) / bore;
    const heads = Array.from({ length: count + 1 }, (_, i) => nodes[from].head - (fall * i) / count);
    return { from, to, heads, flows: heads.map(() => flow), B: speed / gravity / areaOf(bore), R: resistance / count };
  });
  for (const node of Object.values(nodes)) node.maxHead = node.minHead = node.head;

  for (let n = 1; n <= Math.round(duration / step); n++) {
    const time = n * step;
    const arriving = Object.fromEntries(Object.keys(nodes).map((id) => [id, []]));
    for (const line of lines) {
      const { heads, flows, B, R } = line;
      line.plus = heads.map((head, i) => head + flows[i] * (B - R * Math.abs(flows[i])));
      line.minus = heads.map((head, i) => head - flows[i] * (B - R * Math.abs(flows[i])));
      arriving[line.from].push([line.minus[1], B]);
      arriving[line.to].push([line.plus.at(-2), B]);
    }
    const headAt = (id, outflow = 0) => {
      const { fixed, head, parts = [] } = nodes[id];
      const excess = (trial) =>
        arriving[id].reduce((sum, [wave, B]) => sum + (trial - wave) / B, outflow) +
        parts.reduce((sum, part) => sum + part.takes(trial, time), 0);
      return fixed ? head : rootOf(excess, -2000, 2000);
    };
    const outflows = {};
    for (const valve of valves) {
      const { from, to, loss, inertia, flow } = valve;
      const fallAt = (trial) => loss(trial, time) + (inertia * (trial - flow)) / step;
      valve.flow = rootOf((trial) => fallAt(trial) - headAt(from, trial) + headAt(to, -trial), -1, 1);
      [outflows[from], outflows[to]] = [valve.flow, -valve.flow];
    }
    for (const [id, node] of Object.entries(nodes)) {
      const head = (node.now = headAt(id, outflows[id]));
      for (const part of node.parts ?? []) part.keep?.(head);
      [node.maxHead, node.minHead] = [Math.max(node.maxHead, head), Math.min(node.minHead, head)];
    }
    for (const { from, to, heads, flows, plus, minus, B } of lines) {
      const last = heads.length - 1;
      for (let i = 0; i <= last; i++) {
        heads[i] = i === 0 ? nodes[from].now : i === last ? nodes[to].now : (plus[i - 1] + minus[i + 1]) / 2;
        flows[i] = i === 0 ? (heads[i] - minus[1]) / B : (plus[i - 1] - heads[i]) / B;
      }
    }
  }
  return nodes;
}
