import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useWords } from '../components/context.ts';
import { afterDrawing } from '../components/focus.ts';
import { Lazy } from '../components/Lazy.tsx';
import { hasOwnValues } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import { go, pageName, reload, type Attachment } from '../navigation/address.ts';
import { writeLink } from '../navigation/link.ts';
import type { OpenCalculator } from '../view/view.ts';
import { savingAsked } from './opened.ts';

const loadSaving = () => import('../saved/Saving.tsx');
const loadShare = () => import('../saved/share.ts').catch(() => undefined);
const loadUnsaved = () => import('../saved/unsaved.ts').catch(() => undefined);

export const openReport = (form: Form): void =>
  go(writeLink(`${form.description.id}/report`, form.draft), history.state as Attachment | undefined, 'pushState');

/** Under the fields: what can be done with the calculation as a whole. */
export function Actions({ attachment, ...calculator }: OpenCalculator & { attachment?: Attachment }): JSX.Element {
  const { form } = calculator;
  const { ui } = useWords();
  const [status, setStatus] = useState('');
  const [attached, setAttached] = useState(attachment !== undefined);
  const asked = savingAsked.value;
  const saving = attached || asked > 0;
  useLayoutEffect(() => () => (savingAsked.value = 0), []);

  const begun = useRef(false);
  const own = useComputed(() => hasOwnValues(form)).value;
  const unsaved = (begun.current ||= own) && !attached;
  useLayoutEffect(() => {
    if (!unsaved) return undefined;
    // More may be typed before the script has come.
    const opened = form.draft;
    const keeping = loadUnsaved().then((loaded) => loaded?.keepRecent(form, opened));
    return () => void keeping.then((stop) => stop?.());
  }, [form, unsaved]);

  async function share({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): Promise<void> {
    const loaded = await loadShare();
    setStatus(loaded ? await loaded.shareCalculation(calculator, pageName.value?.name) : ui.form.copyFailed);
    afterDrawing(() => currentTarget.parentElement!.scrollIntoView({ block: 'nearest' }));
  }

  return (
    <div class="part stack">
      {saving && (
        <Lazy load={loadSaving} ui={ui} retry={reload}>
          {({ Saving }) => (
            <Saving
              {...calculator}
              attachment={attachment}
              asked={asked}
              onAttached={(now) => (setAttached(now), now || (savingAsked.value = 0))}
            />
          )}
        </Lazy>
      )}
      <div class="actions">
        {!saving && (
          <button type="button" name="saved.open" onClick={() => savingAsked.value++}>
            {ui.form.save}
          </button>
        )}
        {/* Safari lets a page share only just after a tap, so the script sets out as the finger lands. */}
        <button
          type="button"
          name="share"
          onPointerDown={() => void loadShare()}
          onClick={(event) => void share(event)}
        >
          {ui.form.share}
        </button>
        <p class="help" role="status">
          {status}
        </p>
      </div>
    </div>
  );
}
