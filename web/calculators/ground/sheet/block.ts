import type { Answer, Inputs } from '../../../../wasm/types.ts';

/** A block as it is built, with its fitting. In metres and degrees. */
export interface BuiltBlock {
  fitting: string;
  shape: string;
  /** A collar's is its overall one. */
  width: number;
  /** Of a collar: how much of its width bears on undisturbed soil. */
  bearingWidth: number;
  height: number;
  length: number;
  outerDiameter: number;
  /** Of a tee's branch or a reducer's small end. */
  otherDiameter: number;
  angle: number;
  inclines: readonly [number, number];
  axisDepth?: number;
}

/** From an answer of `thrust-block`. Nothing, where no block will hold. */
export function builtBlockOf({ inputs, values }: Answer): BuiltBlock | undefined {
  const figures = { ...inputs, ...values } as Inputs;
  const figure = (id: string, otherwise = 0): number => (typeof figures[id] === 'number' ? figures[id] : otherwise);
  if (typeof values.blockShape !== 'string') return undefined;
  const outerDiameter = figure('outerDiameter');
  return {
    fitting: inputs.fitting as string,
    shape: values.blockShape,
    width: figure('builtOverallWidth', figure('builtWidth')),
    bearingWidth: figure('builtWidth'),
    height: figure('builtHeight'),
    length: figure('builtLength'),
    outerDiameter,
    otherDiameter: figure('branchDiameter', figure('smallDiameter', outerDiameter)),
    angle: figure('angle'),
    inclines: [figure('inclineIn'), figure('inclineOut')],
    axisDepth: inputs.axisDepth as number | undefined,
  };
}
