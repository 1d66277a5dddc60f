import { isRecord } from '../../wasm/shapes.ts';
import { isTime } from './dates.ts';

/** A calculation that was worked on lately. It holds no answer, which a later release might correct. */
export interface Work {
  /** Of a saved calculation, the key of its record. */
  id: string;
  /** The whole form. For a saved calculation its record counts, which may be newer. */
  link: string;
  changed: number;
  /** Only a saved calculation has one. */
  name?: string;
}

const storageKey = 'napor.recent';
const mostKept = 12;
const listeners = new Set<() => void>();

const isWork = (value: unknown): value is Work =>
  isRecord(value) &&
  typeof value.id === 'string' &&
  typeof value.link === 'string' &&
  isTime(value.changed) &&
  ['string', 'undefined'].includes(typeof value.name);

/** The latest first. It is read anew each time, since another tab may have added to it. */
export function readRecent(): Work[] {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(storageKey) ?? '[]');
    return Array.isArray(stored) ? stored.filter(isWork) : [];
  } catch {
    return [];
  }
}

function write(list: readonly Work[]): void {
  for (let count = Math.min(list.length, mostKept); count >= Math.min(list.length, 1); count--) {
    try {
      return localStorage.setItem(storageKey, JSON.stringify(list.slice(0, count)));
    } catch {
      // The oldest gives way. If the latest alone has no room, or storage is blocked, the list stays as it was.
    }
  }
}

/** It takes the place of its own earlier state, and of the same work while that was not yet saved. */
export function remember(work: Work): void {
  const others = readRecent().filter(
    ({ id, link, name }) => id !== work.id && (link !== work.link || name !== undefined),
  );
  write([work, ...others].sort((a, b) => b.changed - a.changed));
  listeners.forEach((listener) => listener());
}

/** Returns the way to stop listening. */
export function onRemember(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function forget(...ids: string[]): void {
  const list = readRecent();
  if (list.some(({ id }) => ids.includes(id))) write(list.filter(({ id }) => !ids.includes(id)));
}
