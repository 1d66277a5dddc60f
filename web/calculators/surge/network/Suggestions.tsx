import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { isBlank, type EntryRow } from '../../../form/entries.ts';
import type { Form } from '../../../form/form.ts';
import { linkNameOf, textIn } from '../../mains/network/cells.ts';
import { kindAt, kindOf } from './cells.ts';

type Sort = 'nodes' | 'pumps' | 'pipes';

/** More than this would only slow the browser's list down. */
const mostSuggested = 1000;

/** The list of names that suit a cell of an event, a protection or a pipe's own wall. */
export function suggestions(row: EntryRow, column: string): string | undefined {
  const kind = kindOf(row);
  const at: Sort = kind.startsWith('pump-') ? 'pumps' : kind && kindAt(row) === 'node' ? 'nodes' : 'pipes';
  const sort = { at, valveNode: 'nodes', id: 'pipes' }[column];
  return sort && `names-of-${sort}`;
}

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

/** From what is typed, since there is no answer for as long as a row's place is wrong. */
function namesIn(form: Form): Record<Sort, string[]> {
  const file = form.entry('inp').text;
  if (form.isFilled('inp')) {
    return {
      nodes: namesInFile(file, '[JUNCTIONS]'),
      pumps: namesInFile(file, '[PUMPS]'),
      pipes: namesInFile(file, '[PIPES]', '[VALVES]'),
    };
  }
  const links = form.list('pipes').rows.filter(({ from, to }) => !isBlank(from) && !isBlank(to));
  const isPump = (row: EntryRow): boolean => textIn(row, 'linkKind') === 'pump';
  return {
    nodes: form.list('nodes').rows.flatMap((row) => (isBlank(row.head) && textIn(row, 'id')) || []),
    pumps: links.filter(isPump).map(linkNameOf),
    pipes: links.filter((row) => !isPump(row)).map(linkNameOf),
  };
}

export function Suggestions({ form }: { form: Form }): JSX.Element {
  return useMemo(
    () => (
      <>
        {Object.entries(namesIn(form)).map(([sort, names]) => (
          <datalist key={sort} id={`names-of-${sort}`}>
            {names.length <= mostSuggested && names.map((name, index) => <option key={index} value={name} />)}
          </datalist>
        ))}
      </>
    ),
    [form.entry('inp'), form.list('nodes'), form.list('pipes')],
  );
}
