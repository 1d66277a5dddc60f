import type { JSX, Ref } from 'preact';
import { useState } from 'preact/hooks';
import { Icon, IconButton } from '../components/Icon.tsx';
import { Lazy } from '../components/Lazy.tsx';
import type { Shell } from '../locales/index.ts';
import { go, pageName, type Attachment } from '../navigation/address.ts';
import { UndoRedo } from '../view/UndoRedo.tsx';
import { openReport } from './Actions.tsx';
import { onScreen } from './opened.ts';

const loadMenu = () => import('./Menu.tsx');

interface Props extends Shell {
  title?: string;
  heading: Ref<HTMLHeadingElement>;
  /** The page that Back leads to. */
  above: string;
}

/** From a note to its calculator, which must stay attached to its record. */
function leaveReport(event: Event): void {
  if (!/^[^?]*\/report\?/.test(location.hash)) return;
  event.preventDefault();
  go(location.hash.replace('/report', ''), history.state as Attachment | undefined, 'pushState');
}

export function TopBar({ title, heading, above, ...shell }: Props): JSX.Element {
  const { ui } = shell;
  const [menu, setMenu] = useState(false);
  const form = onScreen.value?.form;
  const own = pageName.value;
  const back = above ? (shell.titles[above] ?? ui.app.projects) : ui.app.home;
  return (
    <header class={title ? 'top-bar' : 'top-bar at-home'}>
      {title && (
        <a class="button quiet square" href={`#/${above}`} aria-label={back} title={back} onClick={leaveReport}>
          <Icon icon="back" />
        </a>
      )}
      <div class="title">
        <h1 ref={heading} tabIndex={-1}>
          {own?.name || (title ?? ui.app.name)}
        </h1>
        {own?.remark && <p class={own.alarming ? 'error' : 'help'}>{own.remark}</p>}
      </div>
      {form && <UndoRedo form={form} />}
      {form && (
        <button type="button" class="on-desk" onClick={() => openReport(form)}>
          {ui.form.report}
        </button>
      )}
      <IconButton icon="menu" name="menu" label={ui.app.menu} aria-expanded={menu} onClick={() => setMenu(!menu)} />
      {menu && (
        <div class="menu">
          <Lazy load={loadMenu} ui={ui}>
            {({ Menu }) => <Menu {...shell} onClose={() => setMenu(false)} />}
          </Lazy>
        </div>
      )}
    </header>
  );
}
