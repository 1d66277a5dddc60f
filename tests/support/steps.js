const { PI, sqrt, log10, log, exp, sin, cos, tan, asin, acos, min, max, abs, floor, ceil } = Math;
const builtIn = { pi: PI, sqrt, lg: log10, ln: log, exp, sin, cos, tan, asin, acos, min, max, abs, floor, ceil };
const compiled = new Map();

/** Evaluates a step with JavaScript's own parser. A name that is not among its operands throws. */
export function evaluate({ expression, operands }) {
  if (!/^[\w+\-*/^(),.]+$/.test(expression)) throw new SyntaxError(expression);
  const scope = { ...builtIn, ...operands };
  const key = `${expression} ${Object.keys(operands)}`;
  if (!compiled.has(key))
    compiled.set(key, new Function(...Object.keys(scope), `return ${expression.replaceAll('^', '**')}`));
  return compiled.get(key)(...Object.values(scope));
}

/** Where terms cancel, rounding is relative to the terms and not to what is left of them. */
function roundingOf(step) {
  const nudged = Object.entries(step.operands).map(([name, value]) =>
    evaluate({ ...step, operands: { ...step.operands, [name]: value * (1 + 1e-12) } }),
  );
  return nudged.reduce((sum, value) => sum + (Math.abs(value - evaluate(step)) || 0), 0);
}

/** The steps whose expression does not give their value. */
export function driftedSteps({ steps }) {
  return steps.filter((step) => {
    if (step.expression === undefined) return false;
    const error = Math.abs(evaluate(step) - step.value);
    return !(error <= 1e-9 * Math.abs(step.value) || error <= roundingOf(step));
  });
}
