import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Field } from '../../wasm/types.ts';
import { useWords } from '../components/context.ts';
import { Lazy } from '../components/Lazy.tsx';
import type { Form } from '../form/form.ts';

const loadHelp = () => import('./Help.tsx');

/** A field's name, which opens its help, and that help. `remark` says where its value came from. */
export function useFieldName(
  form: Form,
  field: Field,
  remark?: string,
): [name: JSX.Element, help: JSX.Element | false] {
  const { book, ui } = useWords();
  const [open, setOpen] = useState(false);
  return [
    <button type="button" class="name" aria-expanded={open} onClick={() => setOpen(!open)}>
      <span>{book.name(field.id)}</span>
      {remark && <small>{remark}</small>}
    </button>,
    open && (
      <div class="about">
        <Lazy load={loadHelp} ui={ui}>
          {({ Help }) => <Help form={form} field={field} />}
        </Lazy>
      </div>
    ),
  ];
}
