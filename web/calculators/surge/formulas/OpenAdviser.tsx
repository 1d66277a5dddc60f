import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { OpenContext } from '../../../components/context.ts';
import type { OnPage } from '../../../view/view.ts';
import { ProtectButton } from '../ProtectButton.tsx';

const needProtection = ['simulate-protection', 'surge-protection'];

/** No field of the formulas is a protection, so this remedy is on another page. */
export function OpenAdviser({ form: { answer } }: OnPage): JSX.Element | null {
  const open = useContext(OpenContext);
  const [line] = answer?.parts ?? [];
  const needed = answer?.checks.some(({ remedies }) => remedies.some(({ code }) => needProtection.includes(code)));
  return open && line && needed ? <ProtectButton onClick={() => open('surge-protection', line.inputs)} /> : null;
}
