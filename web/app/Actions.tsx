import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { useWords } from '../components/context.ts';
import { Tool } from '../components/Tool.tsx';
import type { Form } from '../form/form.ts';
import { go, type Attachment } from '../navigation/address.ts';
import { writeLink } from '../navigation/link.ts';
import type { OpenCalculator } from '../view/view.ts';
import { savingAsked } from './opened.ts';

const loadSaving = () => import('../saved/Saving.tsx');

export const openReport = (form: Form): void =>
  go(writeLink(`${form.description.id}/report`, form.draft), history.state as Attachment | undefined, 'pushState');

/** Under the fields: what can be done with the calculation as a whole. */
export function Actions({ form, attachment }: OpenCalculator & { attachment?: Attachment }): JSX.Element {
  const { ui } = useWords();
  const [status, setStatus] = useState('');
  useLayoutEffect(() => {
    savingAsked.value = attachment !== undefined;
    return () => (savingAsked.value = false);
  }, [attachment]);
  const saving = savingAsked.value;

  async function copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(new URL(writeLink(form.description.id, form.draft), location.href).href);
      setStatus(ui.form.copied);
    } catch {
      setStatus(ui.form.copyFailed);
    }
  }

  return (
    <div class="part">
      {saving && (
        <Tool load={loadSaving}>
          {({ Saving }, tools) => (
            <Saving form={form} tools={tools} attachment={attachment} onClose={() => (savingAsked.value = false)} />
          )}
        </Tool>
      )}
      <div class="actions">
        {!saving && (
          <button type="button" onClick={() => (savingAsked.value = true)}>
            {ui.form.save}
          </button>
        )}
        <button type="button" onClick={() => void copyLink()}>
          {ui.form.share}
        </button>
        <p class="help" role="status">
          {status}
        </p>
      </div>
    </div>
  );
}
