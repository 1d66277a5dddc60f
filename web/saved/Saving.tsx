import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useWords } from '../components/context.ts';
import { setAttachment, type Attachment } from '../navigation/address.ts';
import type { OpenCalculator } from '../view/view.ts';
import { Attached } from './Attached.tsx';
import { contentOf } from './autosave.ts';
import { ChoosePlace } from './ChoosePlace.tsx';
import { Fault } from './Fault.tsx';
import { readCalculation, storageFault, type Place, type StorageFault } from './store.ts';
import '../styles/work.css';

interface Props extends OpenCalculator {
  attachment?: Attachment;
  /** How many times a person has asked for this panel. */
  asked: number;
  /** Told whether the form is now saved to a record. If it is not, the panel is done with. */
  onAttached: (attached: boolean) => void;
}

export function Saving({ form, view, attachment, asked, onAttached }: Props): JSX.Element {
  const { book } = useWords();
  const panel = useRef<HTMLElement>(null);
  const [place, setPlace] = useState<Place>();
  const [fault, setFault] = useState<StorageFault | 'missing'>();
  const [resuming] = useState(() => history.state !== null && attachment);

  function show(): void {
    if (asked === 0) return;
    panel.current?.focus({ preventScroll: true });
    panel.current?.scrollIntoView({ block: 'nearest' });
  }

  async function resume({ key, revision }: Attachment): Promise<void> {
    const shown = form.inputs.peek();
    const found = await readCalculation(key);
    if (!panel.current) return;
    if (!found || found.calculation.calculator !== form.description.id) return setFault('missing');
    const calculation = { ...found.calculation, origins: undefined, ...form.respelled(found.calculation) };
    // The form may hold what could not be stored before the page was reloaded, or what was typed just now.
    if (calculation.revision === revision || form.inputs.peek() !== shown)
      return setPlace({ ...found, calculation: { ...calculation, revision } });
    // The history entry is older than what is stored.
    if (contentOf(calculation) !== contentOf({ ...calculation, origins: undefined, ...form.draft })) {
      form.load(calculation.inputs, calculation.origins);
      form.history.clear();
    }
    setPlace({ ...found, calculation });
  }

  useLayoutEffect(() => {
    if (resuming) resume(resuming).catch((error) => setFault(storageFault(error)));
  }, []);
  useLayoutEffect(show, [asked]);

  function attach(saved: Place): void {
    setFault(undefined);
    setPlace(saved);
    onAttached(true);
    panel.current?.focus({ preventScroll: true });
  }

  function close(): void {
    setAttachment(undefined);
    onAttached(false);
  }

  return (
    <section ref={panel} class="card stack" data-part="saving" tabIndex={-1}>
      {place && <Attached form={form} view={view} {...place} onDetach={close} />}
      {fault && <Fault form={form} fault={fault} name={book.vocabulary.titles[form.description.id]!} />}
      {!place && (!resuming || fault === 'missing') && (
        <ChoosePlace form={form} onDrawn={show} onSaved={attach} onCancel={close} />
      )}
    </section>
  );
}
