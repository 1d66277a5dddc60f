import { signal } from '@preact/signals';
import { readLink } from './link.ts';

/** Where the reader has gone. It does not follow `showInAddress`, which only keeps the address up to date. */
export const route = signal(readLink(location.hash));

let retry: ReturnType<typeof setTimeout> | undefined;

addEventListener('hashchange', () => {
  clearTimeout(retry);
  route.value = readLink(location.hash);
});

/** Browsers ignore or refuse an address that changes too often, so the last one is tried again until it holds. */
function replaceAddress(hash: string): void {
  if (readLink(location.hash).page !== readLink(hash).page) return;
  try {
    history.replaceState(null, '', hash);
  } catch {
    // Safari throws after 100 changes in 30 seconds.
  }
  if (location.hash !== hash) retry = setTimeout(() => replaceAddress(hash), 1000);
}

/** After the frame that shows the answer, which would otherwise wait for the browser's history. */
export function showInAddress(hash: string): void {
  clearTimeout(retry);
  retry = setTimeout(() => replaceAddress(hash), 20);
}
