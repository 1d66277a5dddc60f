import type { JSX } from 'preact';
import { useWords } from '../components/context.ts';
import type { Form } from '../form/form.ts';
import { referencesIn } from '../working/references.ts';

/** What the citations of this answer stand for. */
export function Sources({ form }: { form: Form }): JSX.Element {
  const { book } = useWords();
  const { steps = [], checks = [], notes = [], conditions = [] } = form.lastAnswer ?? {};
  const cited = [
    ...[...steps, ...checks].map((source) => book.cite(source)),
    ...[...notes, ...conditions].map((note) => book.note(note)),
  ];
  return (
    <ul class="sources help">
      {referencesIn(cited.join('\n'), [book]).map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}
