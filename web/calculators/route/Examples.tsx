import type { JSX } from 'preact';
import type { Inputs } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { PickBox } from '../../components/Labelled.tsx';
import { showExample } from '../../form/example.ts';
import type { Form } from '../../form/form.ts';
import { jobs } from './jobs.ts';
import { routeWords } from './words.ts';

export function Examples({ form }: { form: Form }): JSX.Element {
  const words = routeWords[useWords().book.language];
  return (
    <div class="part">
      <PickBox
        name="route.example"
        label={words.example}
        value=""
        options={[['', words.noExample], ...Object.entries(words.jobs)]}
        onChange={(id) => id && showExample(form, { find: 'pipe', ...jobs[id as keyof typeof jobs] } as Inputs)}
      />
    </div>
  );
}
