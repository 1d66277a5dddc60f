import type { JSX } from 'preact';
import type { Inputs } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Chips } from '../../fields/controls.tsx';
import { showExample } from '../../form/example.ts';
import type { Form } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import { jobs } from './jobs.ts';
import names from './jobs.words.ts';
import words from './route.words.ts';

export function Examples({ form }: { form: Form }): JSX.Element {
  const { book } = useWords();
  function show(id: string, chip: HTMLElement): void {
    showExample(form, { find: 'pipe', ...jobs[id as keyof typeof jobs] } as Inputs);
    const fold = chip.closest('details')!;
    fold.open = false;
    fold.querySelector('summary')!.focus({ preventScroll: true });
    fold.closest('.calculator')!.scrollIntoView();
  }
  return (
    <Chips
      label={said(words.examples, book)}
      options={Object.entries(names).map(([id, name]) => [id, said(name, book)])}
      onPick={show}
    />
  );
}
