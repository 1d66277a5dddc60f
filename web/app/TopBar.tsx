import type { JSX, Ref } from 'preact';
import { useState } from 'preact/hooks';
import { Icon, IconButton } from '../components/Icon.tsx';
import { Lazy } from '../components/Lazy.tsx';
import type { Shell } from '../locales/index.ts';
import { UndoRedo } from '../view/UndoRedo.tsx';
import { openReport } from './Actions.tsx';
import { onScreen } from './opened.ts';

const loadMenu = () => import('./Menu.tsx');

export function TopBar({
  title,
  heading,
  ...shell
}: Shell & { title?: string; heading: Ref<HTMLHeadingElement> }): JSX.Element {
  const { ui } = shell;
  const [menu, setMenu] = useState(false);
  const form = onScreen.value?.form;
  return (
    <header class={title ? 'top-bar' : 'top-bar at-home'}>
      {title && (
        <a class="button quiet square" href="#/" aria-label={ui.app.home} title={ui.app.home}>
          <Icon icon="back" />
        </a>
      )}
      <h1 ref={heading} tabIndex={-1}>
        {title ?? ui.app.name}
      </h1>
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
