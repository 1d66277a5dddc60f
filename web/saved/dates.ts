import type { Language } from '../../wasm/types.ts';

const dayLength = 86_400_000;
const midnightOf = (time: number): number => new Date(time).setHours(0, 0, 0, 0);

export const isTime = (value: unknown): boolean =>
  typeof value === 'number' && !Number.isNaN(new Date(value).getTime());

/** "today", "yesterday", "18 Dec", or with its year if that is not this one. */
export function dateText(time: number, language: Language): string {
  const locale = language === 'en' ? 'en-GB' : language;
  const days = Math.round((midnightOf(time) - midnightOf(Date.now())) / dayLength);
  if (days === 0 || days === -1) return new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(days, 'day');
  const date = new Date(time);
  const thisYear = date.getFullYear() === new Date().getFullYear();
  return date.toLocaleDateString(locale, thisYear ? { day: 'numeric', month: 'short' } : undefined);
}
