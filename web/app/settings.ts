import { signal, type Signal } from '@preact/signals';
import type { Language, UnitSystem } from '../../wasm/types.ts';
import { preferredLanguage } from '../locales/index.ts';

/** A choice that is remembered on this device. Where storage is blocked it lasts until the page is closed. */
function remembered<Value extends string>(key: string, allowed: readonly Value[], fallback: Value): Signal<Value> {
  let stored: string | null = null;
  try {
    stored = localStorage.getItem(key);
  } catch {
    // The fallback serves.
  }
  const choice = signal(allowed.find((value) => value === stored) ?? fallback);
  let chosen = false;
  choice.subscribe((value) => {
    try {
      if (chosen) localStorage.setItem(key, value);
    } catch {
      // It still holds for this visit.
    }
    chosen = true;
  });
  return choice;
}

export const unitSystems: readonly UnitSystem[] = ['si', 'norms', 'us'];

export const language = remembered<Language>('napor.language', ['en', 'ru'], preferredLanguage(navigator.languages));
export const unitSystem = remembered('napor.units', unitSystems, 'si');
