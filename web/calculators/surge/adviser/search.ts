import { signal, type ReadonlySignal } from '@preact/signals';
import { loadModulesOf } from '../../../../wasm/napor.ts';
import type { Inputs, Language } from '../../../../wasm/types.ts';
import { Background } from '../../../form/background.ts';

/** One run of `surge-protection`, beside the form's own calculator. */
export interface Search {
  /** Absent until its module has come. */
  run: ReadonlySignal<Background | 'unreachable' | undefined>;
  stop: () => void;
}

export function searchFor(inputs: Inputs, language: Language, embedded: boolean): Search {
  const run = signal<Search['run']['value']>(undefined);
  let wanted = true;
  loadModulesOf(['surge-protection'], { language })
    .then((napor) => Background.open(napor, 'surge-protection', 'always', embedded))
    .then(
      (background) => {
        if (!wanted) return;
        run.value = background;
        // A worker holds the memory of its longest run, and nothing more will be asked of this one.
        background.settled.subscribe((settled) => settled && background.close());
        background.ask(inputs);
      },
      () => (run.value = 'unreachable'),
    );
  return {
    run,
    stop() {
      wanted = false;
      if (run.value instanceof Background) run.value.close();
    },
  };
}
