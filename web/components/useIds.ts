import { useComputed } from '@preact/signals';

/** Ids that follow from signals. They are compared as text, so a component is drawn again only when they differ. */
export const useIds = (find: () => readonly string[]): string[] =>
  useComputed(() => find().join(' '))
    .value.split(' ')
    .filter(Boolean);
