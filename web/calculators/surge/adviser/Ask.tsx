import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Inputs } from '../../../../wasm/types.ts';
import { useWords } from '../../../components/context.ts';
import { Lazy } from '../../../components/Lazy.tsx';
import type { OnPage } from '../../../view/view.ts';
import { ProtectButton } from '../ProtectButton.tsx';

/** The checks that a protection can mend. */
const mendable = ['surge', 'vacuum', 'pressure'];

const loadAdviser = () => import('./Adviser.tsx');

/** Nothing of the adviser is fetched until it is asked for. */
export function AskForAdvice({ form, editable }: OnPage): JSX.Element | null {
  const { ui } = useWords();
  const asked = useSignal<Inputs | undefined>(undefined);
  if (!editable) return null;
  if (asked.value) {
    return (
      <Lazy load={loadAdviser} ui={ui}>
        {({ Adviser }) => <Adviser form={form} asked={asked} />}
      </Lazy>
    );
  }
  const fails = form.lastAnswer?.checks.some(({ id, passed }) => !passed && mendable.includes(id));
  return fails ? <ProtectButton onClick={() => (asked.value = form.inputs.value)} /> : null;
}
