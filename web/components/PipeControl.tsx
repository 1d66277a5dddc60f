import type { JSX } from 'preact';
import type { CatalogPipe } from '../../wasm/types.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import type { Form } from '../form/form.ts';
import { holdsProduct, inputsOfProduct, listedPipeOf, materialOf, rangesOf } from '../form/pipes.ts';
import { useWords } from './context.ts';
import type { ControlProps } from './controls.tsx';

function labelOf(pipe: CatalogPipe, book: Phrasebook): string {
  const sizes = book.pipe(pipe.name).split(' ').at(-1) ?? '';
  if (pipe.sdr) return `${sizes} SDR ${book.figure(pipe.sdr, 'number')}`;
  return pipe.dn ? `${sizes} DN ${pipe.dn}` : sizes;
}

export function PipeControl({ form, field, entry, onChange, attributes }: ControlProps & { form: Form }): JSX.Element {
  const { book, ui } = useWords();
  const listed = listedPipeOf(form);
  const material = materialOf(form) || 'pvc-u';
  // Gravity ranges are few and short, so they are offered whatever the material.
  const ranges = rangesOf(form.napor).filter((range) =>
    range.gravity ? field.gravityPipes : range.material === material,
  );
  return (
    <select
      {...attributes}
      value={listed?.name ?? entry.text}
      onChange={(event) => onChange({ text: event.currentTarget.value, unit: '' })}
    >
      <option value="">{ui.form.ownSizes}</option>
      {entry.text !== '' && !listed && <option value={entry.text}>{entry.text}</option>}
      {ranges.map(({ id, pipes, gravity }) => (
        <optgroup key={id} label={book.choice('range', id)}>
          {pipes.map((pipe) => (
            <option key={pipe.name} value={pipe.name}>
              {gravity ? book.pipe(pipe.name) : labelOf(pipe, book)}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

/** On a manufacturer's page the list holds their products, and picking one fills in its sizes and class. */
export function ProductControl({ form, attributes }: ControlProps & { form: Form }): JSX.Element {
  const { book, ui } = useWords();
  const products = form.products ?? [];
  const chosen = products.findIndex((product) => holdsProduct(form, product));
  function pick(index: number): void {
    const product = products[index];
    if (product) form.assign(inputsOfProduct(product));
  }
  return (
    <select {...attributes} value={chosen} onChange={(event) => pick(Number(event.currentTarget.value))}>
      {chosen < 0 && <option value={-1}>{ui.form.ownSizes}</option>}
      {products.map(({ outerDiameter, wall, article }, index) => (
        <option key={index} value={index}>
          {`${book.figure(Number(outerDiameter), 'size')}×${book.figure(Number(wall), 'size')} ${article ?? ''}`}
        </option>
      ))}
    </select>
  );
}
