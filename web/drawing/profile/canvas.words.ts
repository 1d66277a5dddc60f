import type { Phrases } from '../../locales/phrases.ts';

export default {
  hint: ['Tap a point, or drag it', 'Нажмите на точку или потяните её'],
  tapHint: ['Tap to pick a point', 'Нажмите, чтобы выбрать точку'],
  blank: ['The profile is drawn as you enter the survey', 'Профиль строится по мере ввода отметок'],
  begin: ['Enter the first point', 'Ввести первую точку'],
} satisfies Phrases;
