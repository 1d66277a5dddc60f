import { effect } from '@preact/signals';

/** In ms. Longer than the gaps between keystrokes, since a long list takes a while to write. */
const pause = 500;

/**
 * Does `work` after the signals that `watch` reads have changed: at a pause, so that it costs a keystroke nothing, or as
 * the page is left. Returns the way to stop, which first does what is still due.
 */
export function atEveryPause(watch: () => unknown, work: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function catchUp(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    work();
  }
  const stopWatching = effect(() => {
    watch();
    clearTimeout(timer);
    timer = setTimeout(catchUp, pause);
  });
  const listening = new AbortController();
  for (const type of ['pagehide', 'visibilitychange']) addEventListener(type, catchUp, { signal: listening.signal });
  return () => {
    stopWatching();
    listening.abort();
    catchUp();
  };
}
