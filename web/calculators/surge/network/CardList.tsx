import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { InputError } from '../../../../wasm/types.ts';
import { useWords } from '../../../components/context.ts';
import type { FieldProps } from '../../../components/FieldRow.tsx';
import { ListActions } from '../../../components/ListActions.tsx';
import { Pager, usePage } from '../../../components/Pager.tsx';
import type { Form } from '../../../form/form.ts';
import { standsAt, type SurgeAnswer } from './places.ts';
import { RowCard } from './RowCard.tsx';

type Sort = 'nodes' | 'pumps' | 'pipes';

const sortOf = (kind: string): Sort =>
  kind.startsWith('pump-') ? 'pumps' : kind && standsAt(kind) === 'node' ? 'nodes' : 'pipes';

/** More than this would only slow the browser's list down. */
const mostSuggested = 1000;

/** The first word of each line in those sections of an EPANET file. */
function namesInFile(text: string, ...sections: string[]): string[] {
  let section = '';
  return text.split(/[\r\n]+/).flatMap((line) => {
    const [, quoted, word = ''] = /^\s*(?:"([^"]*)"|([^\s;]+))/.exec(line) ?? [];
    if (!word.startsWith('[')) return sections.includes(section) ? (quoted ?? word) || [] : [];
    section = word.toUpperCase();
    return [];
  });
}

/**
 * A row is refused for as long as its place is wrong, and then there is no answer. So a file's names come from its
 * text, and those of the tables from their last answer.
 */
function useNames(form: Form): Record<Sort, string[]> {
  const file = form.entry('inp').text;
  const last = useRef<SurgeAnswer['tables']>({});
  const answer = form.answer as SurgeAnswer | undefined;
  if (answer && !answer.inputs.inp) last.current = answer.tables;
  const tables = last.current;
  return useMemo(() => {
    const { nodes = [], links = [] } = tables;
    const ids = (rows: { id: string }[], ...sections: string[]): string[] => {
      const names = file.trim() ? namesInFile(file, ...sections) : rows.map(({ id }) => id);
      return names.length > mostSuggested ? [] : names;
    };
    return {
      nodes: ids(
        nodes.filter(({ nodeKind }) => nodeKind === 'junction'),
        '[JUNCTIONS]',
      ),
      pumps: ids(
        links.filter(({ linkKind }) => linkKind === 'pump'),
        '[PUMPS]',
      ),
      pipes: ids(
        links.filter(({ linkKind }) => linkKind !== 'pump'),
        '[PIPES]',
        '[VALVES]',
      ),
    };
  }, [file, tables]);
}

/** The new row is of the first kind, where the list has kinds. */
export function addRow(form: Form, id: string): void {
  const list = form.list(id);
  const lead = form.field(id)?.columns?.[0];
  const row = lead?.choices?.[0] ? { [lead.id]: { text: lead.choices[0], unit: '' } } : {};
  form.edit(id, { ...list, rows: [...list.rows, row] });
}

/** A list whose rows name places of the network, as cards: its rows differ too much in their cells to share a grid. */
export function CardList({ form, field, locked }: FieldProps): JSX.Element {
  const { book, ui } = useWords();
  const errorsAsText = useComputed(() => JSON.stringify(form.errors.filter((error) => error.field === field.id))).value;
  const errors = JSON.parse(errorsAsText) as InputError[];
  const list = form.list(field.id);
  const page = usePage(list.rows.length, 5);
  const names = useNames(form);
  const elsewhere = errors.filter(({ row = 0 }) => row <= page.start || row > page.end);

  function add(): void {
    addRow(form, field.id);
    page.show(list.rows.length);
  }

  return (
    <fieldset class="field list" data-field={field.id} tabIndex={-1}>
      <legend>{book.name(field.id)}</legend>
      <p class="help">{book.vocabulary.hints[field.id]}</p>
      {list.rows.length > 0 && (
        <ul class="cards">
          {list.rows.slice(page.start, page.end).map((_, place) => (
            <RowCard
              key={page.start + place}
              {...{ form, field, locked }}
              index={page.start + place}
              errors={errors.filter(({ row }) => row === page.start + place + 1)}
              namesFor={(kind) => `${field.id}-${sortOf(kind)}`}
            />
          ))}
        </ul>
      )}
      {list.rows.length > 0 &&
        Object.entries(names).map(([sort, ids]) => (
          <datalist key={sort} id={`${field.id}-${sort}`}>
            {ids.map((id) => (
              <option key={id} value={id} />
            ))}
          </datalist>
        ))}
      <Pager {...page} />
      {elsewhere.slice(0, 5).map((error, index) => (
        <p key={index} class="error">
          {book.error(error)}
        </p>
      ))}
      {!locked && (
        <ListActions form={form} field={field}>
          <button type="button" onClick={add}>
            {ui.form.addRow}
          </button>
        </ListActions>
      )}
    </fieldset>
  );
}
