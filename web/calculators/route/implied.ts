import type { Inputs } from '../../../wasm/types.ts';
import type { Form } from '../../form/form.ts';
import { onlyOne } from '../../form/implied.ts';

const oneStart = onlyOne(['startPressure', 'maxStartPressure'], ['startHead', 'maxStartHead'], 'pumpCurve');
const oneEnd = onlyOne('endPressure', ['minEndHead', 'maxEndHead']);

export function implied(form: Form, id: string, text: string): Partial<Inputs> {
  // A check starts from the pipe that was found.
  const found = form.lastAnswer?.tables.stretches?.[0]?.pipe;
  const unsized = !form.isFilled('pipe') && !form.isFilled('outerDiameter') && !form.isFilled('catalog');
  if (id === 'find' && text === 'nothing' && found && unsized) return { pipe: found };
  return { ...oneStart(form, id, text), ...oneEnd(form, id, text) };
}
