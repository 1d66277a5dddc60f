import { signal } from '@preact/signals';
import { readLink, type Link } from './link.ts';

/** Which stored calculation a page is saving to. It is kept in the history entry, so that a shared link lacks it. */
export interface Attachment {
  key: string;
  revision: number;
}

export interface Route extends Link {
  attachment?: Attachment;
}

const here = (): Route => ({
  ...readLink(location.hash),
  attachment: (history.state as Attachment | null) ?? undefined,
});

/** Where the reader has gone. It does not follow `showInAddress`, which only keeps the address up to date. */
export const route = signal(here());

/** What a page calls itself once it knows: a saved calculation's own name, or a project's. */
export const pageName = signal<{ name: string; remark?: string; alarming?: boolean } | undefined>(undefined);

const longLink = 20_000;

let timer: ReturnType<typeof setTimeout> | undefined;
let pending: (() => string) | undefined;

addEventListener('hashchange', () => {
  pending = undefined;
  route.value = here();
});
// A link followed within the delay must not leave the last keystroke out of the history.
addEventListener('click', () => flushAddress(), true);
addEventListener('pagehide', () => flushAddress());

const pageOf = (hash: string): string => readLink(hash.split('?', 1)[0]!).page;

/** Browsers ignore or refuse an address that changes too often, so the last one is tried again until it holds. */
export function flushAddress(): void {
  clearTimeout(timer);
  const hash = pending?.();
  if (hash === undefined || pageOf(location.hash) !== pageOf(hash)) return;
  try {
    history.replaceState(history.state, '', hash);
  } catch {
    // Safari throws after 100 changes in 30 seconds.
  }
  if (location.hash === hash) pending = undefined;
  else timer = setTimeout(flushAddress, 1000);
}

/** After the frame that shows the answer, which would otherwise wait for the browser's history. */
export function showInAddress(hash: () => string): void {
  clearTimeout(timer);
  pending = hash;
  // The link of a long list takes longer to write than a keystroke may, so it waits for a pause.
  timer = setTimeout(flushAddress, location.hash.length > longLink ? 600 : 20);
}

export function setAttachment(attachment: Attachment | undefined): void {
  try {
    history.replaceState(attachment ?? null, '');
  } catch {
    // An entry left with an older revision opens the stored calculation, which is the newer.
  }
}

export function go(hash: string, attachment: Attachment | undefined, how: 'pushState' | 'replaceState'): void {
  flushAddress();
  history[how](attachment ?? null, '', hash);
  route.value = here();
}

export function reload(): void {
  flushAddress();
  location.reload();
}
