import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Locale } from '../locales/index.ts';
import { reload } from '../navigation/address.ts';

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
  // There is none over plain http, and reading it throws where storage is blocked.
  try {
    const workers = navigator.serviceWorker;
    let controlled = workers.controller !== null;
    let accepted = false;
    offlineReady.value = controlled;
    workers.addEventListener('controllerchange', () => {
      // Where another tab took the update, this one goes on with its own version until its reader agrees too.
      if (accepted) reload();
      else if (controlled) takeUpdate.value = reload;
      offlineReady.value = controlled = true;
    });

    await firstContent(root);
    const registration = await workers.register('./sw.js', { updateViaCache: 'none' });
    const offer = (): void => {
      const { waiting, active } = registration;
      if (!waiting || !active) return;
      takeUpdate.value = () => {
        accepted = true;
        if (registration.waiting) registration.waiting.postMessage('take-over');
        else reload();
      };
    };
    const watch = (): void => registration.installing?.addEventListener('statechange', offer);
    registration.addEventListener('updatefound', watch);
    watch();
    offer();
    const look = (): void => void registration.update().catch(() => undefined);
    if (controlled) look();
    addEventListener('online', look);
    document.addEventListener('visibilitychange', () => !document.hidden && look());
  } catch {
    // The page still works while there is a signal.
  }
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
