import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import type { Inputs, Row } from '../../wasm/types.ts';
import { useWords } from '../components/context.ts';
import { useFieldName } from '../fields/FieldName.tsx';
import { FieldRow, type FieldProps } from '../fields/FieldRow.tsx';
import type { Form } from '../form/form.ts';

export function inputsOfProduct({ material, outerDiameter, wall, pressureClass }: Row): Partial<Inputs> {
  return { pipe: undefined, bore: undefined, sdr: undefined, material, outerDiameter, wall, pressureClass };
}

function holdsProduct(form: Form, product: Row): boolean {
  const inputs = form.inputs.value;
  const same = (id: string, quantity: 'size' | 'pressure'): boolean => {
    const typed = inputs[id];
    const value = typeof typed === 'string' ? form.napor.parse(typed, quantity) : undefined;
    return !form.field(id) || Math.abs((value ?? 0) - Number(product[id] ?? 0)) <= 1e-6 * (value ?? 0);
  };
  return (
    inputs.material === product.material &&
    same('outerDiameter', 'size') &&
    same('wall', 'size') &&
    same('pressureClass', 'pressure')
  );
}

/** On a manufacturer's page the list holds their products, and picking one fills in its sizes and class. */
export function ProductRow({ form, field, locked, withoutMaterial }: FieldProps): JSX.Element {
  const { book, ui } = useWords();
  const [name, help] = useFieldName(form, field);
  const products = form.products ?? [];
  const chosen = useComputed(() => products.findIndex((product) => holdsProduct(form, product))).value;
  function pick(index: number): void {
    const product = products[index];
    if (product) form.assign(inputsOfProduct(product));
  }
  return (
    <>
      <div class="field choice wide" data-field="pipe">
        {name}
        <div class="control">
          <select
            name="pipe"
            aria-label={book.name('pipe')}
            disabled={locked}
            value={chosen}
            onChange={(event) => pick(Number(event.currentTarget.value))}
          >
            {chosen < 0 && <option value={-1}>{ui.pipe.ownSizes}</option>}
            {products.map(({ outerDiameter, wall, article }, index) => (
              <option key={index} value={index}>
                {`${book.figure(Number(outerDiameter), 'size')}×${book.figure(Number(wall), 'size')} ${article ?? ''}`}
              </option>
            ))}
          </select>
        </div>
        {help}
      </div>
      {!withoutMaterial && (
        <FieldRow form={form} field={form.field('material')!} locked={form.fixed.includes('material')} />
      )}
    </>
  );
}
