import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useWords } from '../components/context.ts';
import { useFieldName } from '../fields/FieldName.tsx';
import { FieldRow, type FieldProps } from '../fields/FieldRow.tsx';

/** On a manufacturer's page the list holds their products, and picking one fills in its sizes and class. */
export function ProductRow({ form, field, locked, withoutMaterial }: FieldProps): JSX.Element {
  const { book, ui } = useWords();
  const [name, help] = useFieldName(form, field);
  const { products, productOf, inputsOf, label } = form.maker!;
  const chosen = useComputed(() => products.indexOf(productOf(form.inputs.value)!)).value;
  function pick(index: number): void {
    const product = products[index];
    if (product) form.assign(inputsOf(product));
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
            {products.map((product, index) => (
              <option key={index} value={index}>
                {label(product)}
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
