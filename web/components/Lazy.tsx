import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Locale } from '../locales/index.ts';

interface Props<Loaded> {
  /** Must be the same function from render to render, or it loads again. */
  load: () => Promise<Loaded>;
  ui: Locale;
  /** In place of simply loading again. */
  retry?: () => void;
  children: (loaded: Loaded) => ComponentChildren;
}

/** Shows what is fetched on demand, and offers another try if the signal drops. */
export function Lazy<Loaded>({ load, ui, retry, children }: Props<Loaded>): JSX.Element {
  const [attempt, setAttempt] = useState(0);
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
  }, [load, attempt]);

  if (state?.load !== load) return <p class="muted pending">{ui.app.loading}</p>;
  if (!state.failed) return <>{children(state.loaded as Loaded)}</>;

  return (
    <p class="banner bad" role="alert">
      {ui.app.loadFailed}{' '}
      <button type="button" onClick={retry ?? (() => setAttempt(attempt + 1))}>
        {ui.app.retry}
      </button>
    </p>
  );
}
