import type { Phrases } from '../../locales/phrases.ts';

export default {
  hint: ['Pick a point to edit or drag it', 'Выберите точку, чтобы изменить'],
  tapHint: ['Tap to pick a point', 'Нажмите, чтобы выбрать точку'],
  blank: ['The profile is drawn as you enter the survey', 'Профиль строится по мере ввода отметок'],
  begin: ['Enter the first point', 'Ввести первую точку'],
} satisfies Phrases;
