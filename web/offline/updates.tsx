import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Locale } from '../locales/index.ts';

export const offlineReady = signal(false);

/** How to move to a newer version, once one is stored whole. */
const takeUpdate = signal<(() => void) | undefined>(undefined);

/** Resolves once the page has something to show, so that storing the rest does not compete with that. */
function firstContent(root: HTMLElement): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!root.querySelector('output, .tiles, .page, .report')) return;
      observer.disconnect();
      setTimeout(resolve, 500);
    });
    observer.observe(root, { childList: true, subtree: true });
  });
}

export async function keepOffline(root: HTMLElement): Promise<void> {
  await firstContent(root);
  // Without it the page still works while there is a signal.
  const loaded = await import('./register.ts').catch(() => undefined);
  await loaded?.register({ offlineReady, takeUpdate });
}

export function UpdateOffer({ ui }: { ui: Locale }): JSX.Element | null {
  const update = takeUpdate.value;
  if (!update) return null;
  return (
    <p class="banner named" role="status" data-part="update">
      <span>{ui.app.updateReady}</span>
      <button type="button" onClick={update}>
        {ui.app.update}
      </button>
    </p>
  );
}
