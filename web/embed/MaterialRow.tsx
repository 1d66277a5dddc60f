import type { JSX } from 'preact';
import { useWords } from '../components/context.ts';
import type { FieldProps } from '../fields/FieldRow.tsx';
import { said } from '../locales/phrases.ts';
import words from './embed.words.ts';
import { materialsOf } from './products.ts';

/** In place of our ranges, the materials of a manufacturer's catalogue. */
export function MaterialRow({ form, field, locked }: FieldProps): JSX.Element {
  const { book } = useWords();
  return (
    <div class="field choice wide" data-field={field.id}>
      <div class="name">{book.name('material')}</div>
      <div class="control">
        <select
          name={field.id}
          aria-label={book.name('material')}
          disabled={locked}
          value={form.entry(field.id).text}
          onChange={({ currentTarget }) => form.assign({ [field.id]: currentTarget.value || undefined })}
        >
          <option value="">{said(words.anyMaterial, book)}</option>
          {materialsOf(form).map((id) => (
            <option key={id} value={id}>
              {book.choice('material', id)}
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}
