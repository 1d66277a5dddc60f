import { pipeFields } from '../../wasm/inputs.ts';
import type { Answer, Inputs, Row } from '../../wasm/types.ts';

const shared = ['temperature', 'density', 'surgeFrequency', 'surgeAllowance', 'allowedVacuum'];

/** The inputs of `surge-simulation` for the case that a norm's calculator has simulated beside its formulas. */
export function simulationInputs({ inputs, tables }: Answer, event: 'valve-closure' | 'pump-trip'): Inputs | undefined {
  const [made] = tables.simulationCase ?? [];
  if (!made) return undefined;
  const { bore, waveSpeed, frictionFactor, ...run } = made;
  const pick = (ids: string[]): Row =>
    Object.fromEntries(ids.flatMap((id) => (id in inputs ? [[id, inputs[id]]] : []))) as Row;
  const sized = pipeFields.some((id) => id !== 'material' && id in inputs);
  const section = {
    ...(!sized && { bore }),
    ...pick([...pipeFields, 'pressureClass', 'length']),
    waveSpeed,
    frictionFactor,
  };
  const { valveCurve, valve } = inputs;
  const law: Inputs = valveCurve ? { flowLaw: 'custom', valveCurve } : { flowLaw: valve ?? 'linear' };
  return { sections: [section as Row], event, ...law, ...run, ...pick(shared) };
}
