import { useLayoutEffect } from 'preact/hooks';

/** What a list was left at lasts as long as its tab, through a reload too. */
export function recall(name: string): string {
  try {
    return sessionStorage.getItem(`napor.${name}`) ?? '';
  } catch {
    return '';
  }
}

export function note(name: string, text: string): void {
  try {
    sessionStorage.setItem(`napor.${name}`, text);
  } catch {
    // The list then opens at its start.
  }
}

/** Returns a list to where it was left. The browser cannot, since the list is drawn after it has tried. */
export function useScrollPlace(page: string, drawn = true): void {
  useLayoutEffect(() => {
    if (!drawn) return undefined;
    const name = `scroll/${page}`;
    scrollTo(0, Number(recall(name)));
    // On the way to another page the browser may scroll before this one is taken down.
    const { hash } = location;
    const follow = (): unknown => location.hash === hash && note(name, String(scrollY));
    addEventListener('scroll', follow, { passive: true });
    addEventListener('click', follow, true);
    return () => {
      removeEventListener('scroll', follow);
      removeEventListener('click', follow, true);
    };
  }, [page, drawn]);
}
