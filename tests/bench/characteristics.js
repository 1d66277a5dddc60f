// The surge benchmark's rival: the core's own algorithm in JavaScript, on typed arrays, with nothing around it.
// Like the core's kernel, it carries the two waves in place of head and flow, and looks for cavities only once one opens.

/** Each loop is a function of its own, which the engine optimises best. */
function advanceLiquid(friction, down, up, nextDown, nextUp, vapour, highest, lowest) {
  const last = down.length - 1;
  let boiling = false;
  for (let i = 1; i < last; i++) {
    const fromLeft = down[i - 1];
    const fromRight = up[i + 1];
    const head = 0.5 * (fromLeft + fromRight);
    const gap = fromLeft - fromRight;
    const loss = friction * gap * Math.abs(gap);
    nextDown[i] = fromLeft - loss;
    nextUp[i] = fromRight + loss;
    if (head > highest[i]) highest[i] = head;
    if (head < lowest[i]) lowest[i] = head;
    if (head < vapour[i]) boiling = true;
  }
  return boiling;
}

function advanceWithCavities(friction, down, up, nextDown, nextUp, vapour, highest, lowest, cavity) {
  const last = down.length - 1;
  let open = false;
  for (let i = 1; i < last; i++) {
    const fromLeft = down[i - 1];
    const fromRight = up[i + 1];
    const filled = 0.5 * (fromLeft + fromRight) - cavity[i];
    let head = filled;
    if (filled < vapour[i]) {
      head = vapour[i];
      open = true;
    }
    const inflow = fromLeft - head;
    const outflow = head - fromRight;
    nextDown[i] = head + outflow - 4 * friction * outflow * Math.abs(outflow);
    nextUp[i] = head - inflow + 4 * friction * inflow * Math.abs(inflow);
    cavity[i] = head - filled;
    if (head > highest[i]) highest[i] = head;
    if (head < lowest[i]) lowest[i] = head;
  }
  return open;
}

/** The highest head at a valve that cuts the flow evenly, for the inputs of `surge-simulation` with one level section. */
export function peakAtValve({ sections: [pipe], flow, reservoirHead, eventTime, reaches, duration }) {
  const area = (Math.PI * pipe.bore ** 2) / 4;
  const impedance = pipe.waveSpeed / (9.81 * area);
  const resistance = (pipe.frictionFactor * pipe.length) / (reaches * 2 * 9.81 * pipe.bore * area ** 2);
  const friction = resistance / (4 * impedance ** 2);
  const timeStep = pipe.length / reaches / pipe.waveSpeed;
  /** A flow as the head B·Q, less a reach's friction. */
  const carried = (surge) => surge - 4 * friction * surge * Math.abs(surge);
  const nodes = (value) => Float64Array.from({ length: reaches + 1 }, value);

  const steady = nodes((_, i) => reservoirHead - i * resistance * flow ** 2);
  let [down, up] = [1, -1].map((sign) => steady.map((head) => head + sign * carried(impedance * flow)));
  let [nextDown, nextUp] = [down.slice(), up.slice()];
  const [highest, lowest, vapour, cavity] = [steady.slice(), steady.slice(), nodes(() => -10.2), nodes(() => 0)];
  let open = false;
  for (let step = 1, steps = Math.round(duration / timeStep); step <= steps; step++) {
    if (open || advanceLiquid(friction, down, up, nextDown, nextUp, vapour, highest, lowest)) {
      open = advanceWithCavities(friction, down, up, nextDown, nextUp, vapour, highest, lowest, cavity);
    }
    nextDown[0] = reservoirHead + carried(reservoirHead - up[1]);
    const passing = impedance * flow * Math.max(0, 1 - (step * timeStep) / eventTime);
    const filled = down[reaches - 1] - passing - 2 * cavity[reaches];
    const head = Math.max(filled, vapour[reaches]);
    cavity[reaches] = (head - filled) / 2;
    nextUp[reaches] = head - carried(down[reaches - 1] - head);
    highest[reaches] = Math.max(highest[reaches], head);
    [down, up, nextDown, nextUp] = [nextDown, nextUp, down, up];
  }
  return highest[reaches];
}
