import type { ComponentChildren, JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import { loadToolsLocale, type ToolsLocale } from '../locales/index.ts';
import { useWords } from './context.ts';
import { Lazy } from './Lazy.tsx';

interface Props<Loaded> {
  load: () => Promise<Loaded>;
  children: (loaded: Loaded, tools: ToolsLocale) => ComponentChildren;
}

/** A part that is fetched on demand together with its words. */
export function Tool<Loaded>({ load, children }: Props<Loaded>): JSX.Element {
  const { book, ui } = useWords();
  // Both languages, so that switching between them does not unmount a batch or a save in progress.
  const loadAll = useCallback(() => Promise.all([load(), loadToolsLocale('en'), loadToolsLocale('ru')]), [load]);
  return (
    <Lazy load={loadAll} ui={ui}>
      {([loaded, en, ru]) => children(loaded, book.language === 'ru' ? ru : en)}
    </Lazy>
  );
}
