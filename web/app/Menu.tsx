import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clearAll, showExample } from '../form/example.ts';
import type { Shell } from '../locales/index.ts';
import { pageName } from '../navigation/address.ts';
import { shareCalculation } from '../saved/share.ts';
import { openReport } from './Actions.tsx';
import { onScreen, savingAsked } from './opened.ts';
import { language, unitSystem, unitSystems } from './settings.ts';

const languageNames = { ru: 'Русский', en: 'English' };

export function Menu({ ui, onClose }: Shell & { onClose: () => void }): JSX.Element {
  const panel = useRef<HTMLDivElement>(null);
  const calculator = onScreen.value;
  const form = calculator?.form;
  const [status, setStatus] = useState('');

  useLayoutEffect(() => {
    const opener = document.querySelector<HTMLElement>('[name=menu]')!;
    const outside = ({ target }: Event): unknown =>
      panel.current!.contains(target as Node) || opener.contains(target as Node) || onClose();
    const onKey = ({ key }: KeyboardEvent): unknown => key === 'Escape' && (opener.focus(), onClose());
    const listening = new AbortController();
    const { signal } = listening;
    for (const type of ['pointerdown', 'focusin']) addEventListener(type, outside, { signal });
    addEventListener('keydown', onKey, { signal });
    return () => listening.abort();
  }, []);

  async function share(): Promise<void> {
    const said = await shareCalculation(calculator!, pageName.value?.name);
    if (said) setStatus(said);
    else onClose();
  }

  const item = (text: string, work: () => unknown, disabled = false): JSX.Element => (
    <button type="button" disabled={disabled} onClick={() => (onClose(), work())}>
      {text}
    </button>
  );
  return (
    <div ref={panel}>
      {form && (
        <div class="menu-items">
          {item(ui.form.save, () => savingAsked.value++)}
          <button type="button" onClick={() => void share()}>
            {ui.form.share}
          </button>
          <div role="status" class="help">
            {status}
          </div>
          {item(ui.form.report, () => openReport(form))}
          {item(ui.form.redo, () => form.step('redo'), !form.history.canRedo)}
          {item(ui.example.clearAll, () => clearAll(form))}
          {item(ui.example.show, () => showExample(form))}
        </div>
      )}
      <div class="menu-items">
        <a class="button" href="#/projects" onClick={onClose}>
          {ui.app.projects}
        </a>
      </div>
      <div class="actions modes" role="group" aria-label={ui.app.units}>
        {unitSystems.map((system) => (
          <button
            key={system}
            type="button"
            aria-pressed={system === unitSystem.value}
            onClick={() => (unitSystem.value = system)}
          >
            {ui.systems[system]}
          </button>
        ))}
      </div>
      <div class="actions modes" role="group" aria-label={ui.app.language}>
        {(['ru', 'en'] as const).map((id) => (
          <button
            key={id}
            type="button"
            lang={id}
            aria-pressed={id === language.value}
            onClick={() => (language.value = id)}
          >
            {languageNames[id]}
          </button>
        ))}
      </div>
    </div>
  );
}
