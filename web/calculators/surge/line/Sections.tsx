import type { JSX } from 'preact';
import type { Row } from '../../../../wasm/types.ts';
import type { FieldProps } from '../../../fields/FieldRow.tsx';
import { ListField } from '../../../fields/lists/ListField.tsx';
import type { ListLook } from '../../../fields/lists/look.ts';
import { isBlank } from '../../../form/entries.ts';
import { said } from '../../../locales/phrases.ts';
import { pipeSizes } from '../../groups.ts';
import words from './line.words.ts';

const ofPipe = ['pipe', 'material', ...pipeSizes];

const goingOn: ListLook = {
  row: words.section,
  add: words.addSection,
  columns: ['length', 'endElevation'],
  remark({ inputs, tables }, index, { book }) {
    const row = (inputs.sections as Row[])[index];
    const end = tables.sections?.[index];
    if (!row || !end) return undefined;
    const same = ofPipe.every((id) => row[id] === undefined);
    return said(words.upTo, book, end) + (same ? ` · ${said(words.samePipe, book)}` : '');
  },
};

const starting: ListLook = { ...goingOn, columns: [...goingOn.columns!, 'pipe'] };

/** Once the line has a pipe, a card asks only for its length and its level, and Enter goes straight through them. */
export function Sections(props: FieldProps): JSX.Element {
  const [first] = props.form.list('sections').rows;
  return <ListField {...props} look={ofPipe.every((id) => isBlank(first?.[id])) ? starting : goingOn} />;
}
