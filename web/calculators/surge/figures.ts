import type { Answer, Check } from '../../../wasm/types.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';

export const failedCheck = ({ checks }: Pick<Answer, 'checks'>, id: string): Check | undefined =>
  checks.find((check) => check.id === id && !check.passed);

/** A surge is not known to less than a kilopascal. But a trace of vacuum must not read as none. */
export const toKilopascal = (pressure: number): number => 1000 * Math.round(pressure / 1000) || Math.round(pressure);

export const pressureText = (pressure: number, book: Phrasebook): string =>
  book.measure(toKilopascal(pressure), 'pressure');
