import { signal, type ReadonlySignal } from '@preact/signals';

let dark: ReadonlySignal<boolean> | undefined;

/** A class and not a media query sets the colours, since an embedded calculator stays light on a light page. */
export function prefersDark(): ReadonlySignal<boolean> {
  if (dark) return dark;
  const query = matchMedia('(prefers-color-scheme: dark)');
  const matches = signal(query.matches);
  query.addEventListener('change', () => (matches.value = query.matches));
  return (dark = matches);
}
