import type { Signal } from '@preact/signals';
import { reload } from '../navigation/address.ts';

/** Has the site stored, and watches for a newer one. */
export async function register(state: {
  offlineReady: Signal<boolean>;
  takeUpdate: Signal<(() => void) | undefined>;
}): Promise<void> {
  const { offlineReady, takeUpdate } = state;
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
