import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Locale } from '../locales/index.ts';

interface Props<Loaded> {
  /** Must be the same function from render to render, or it loads again. */
  load: () => Promise<Loaded>;
  ui: Locale;
  children: (loaded: Loaded) => ComponentChildren;
}

/** Shows what is fetched on demand, and offers another try if the signal drops. */
export function Lazy<Loaded>({ load, ui, children }: Props<Loaded>): JSX.Element {
  const [state, setState] = useState<{ load: typeof load; loaded?: Loaded; failed?: boolean }>();

  useEffect(() => {
    let wanted = true;
    load().then(
      (loaded) => wanted && setState({ load, loaded }),
      () => wanted && setState({ load, failed: true }),
    );
    return () => {
      wanted = false;
    };
  }, [load]);

  if (state?.load !== load) return <p class="muted pending">{ui.app.loading}</p>;
  if (!state.failed) return <>{children(state.loaded as Loaded)}</>;
  // A browser remembers a script that failed to load until the page is loaded again.
  return (
    <p class="banner bad" role="alert">
      {ui.app.loadFailed}{' '}
      <button type="button" onClick={() => location.reload()}>
        {ui.app.retry}
      </button>
    </p>
  );
}
