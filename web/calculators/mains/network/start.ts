import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { afterDrawing } from '../../../components/focus.ts';
import type { Form } from '../../../form/form.ts';

/** Clearing the example sends the caret to the first blank field, but a network begins on the map. */
export function useStartOnMap(form: Form, map: RefObject<HTMLElement>, onEmptied?: () => void): void {
  const empty = form.list('nodes').rows.length === 0 && !form.isFilled('inp');
  const wasEmpty = useRef(empty);
  useLayoutEffect(() => {
    if (empty && !wasEmpty.current) {
      onEmptied?.();
      afterDrawing(() => {
        map.current?.focus({ preventScroll: true });
        map.current?.scrollIntoView({ block: 'nearest' });
      });
    }
    wasEmpty.current = empty;
  }, [empty]);
}
