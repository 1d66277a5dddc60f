import type { Problem } from '../../wasm/files/problems.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { said } from '../locales/phrases.ts';
import words from './embed.words.ts';
import type { NoticeDetail, Settings as Typed } from './types.ts';

export const settingNames = [
  'calculator',
  'values',
  'lock',
  'hide',
  'units',
  'catalog',
  'theme',
  'catalogOptions',
  'currency',
  'brand',
  'logo',
  'citations',
  'offer',
  'linkBase',
  'hideSections',
  'stickyTop',
  'name',
  'colours',
] as const satisfies readonly (keyof Typed)[];

export type SettingName = (typeof settingNames)[number];
export type Settings = Partial<Record<SettingName, unknown>>;

export const attributeOf = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Something that the page's author should know, for a program and for a person. */
export interface Notice {
  problem: Problem;
  message: string;
}

export const detailOf = (notices: readonly Notice[]): NoticeDetail => ({
  messages: notices.map(({ message }) => message),
  problems: notices.map(({ problem }) => problem),
});

/** The page's author has set something wrong. The calculator is not shown, since it would answer another question. */
export class SettingError extends Error {
  readonly notices: Notice[];

  constructor(...notices: Notice[]) {
    super(notices.map(({ message }) => message).join('\n'));
    this.notices = notices;
  }
}

export const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : typeof value === 'number' ? String(value) : '';

export function badSetting(name: string, value: unknown, book: Phrasebook): Notice {
  const text = (typeof value === 'string' ? value : String(JSON.stringify(value))).slice(0, 200);
  const setting = attributeOf(name);
  return {
    problem: { code: 'bad-setting', setting, text },
    message: said(words.badAttribute, book, { name: setting, value: text }),
  };
}

/** In an attribute an object is written as JSON. */
export function parsed(name: string, value: unknown, book: Phrasebook): unknown {
  if (typeof value !== 'string' || !/^\s*[{[]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    throw new SettingError(badSetting(name, value, book));
  }
}

export const wordsIn = (value: unknown): unknown[] =>
  typeof value === 'string' ? value.split(/[\s,[\]"]+/).filter(Boolean) : [value ?? []].flat();

/** What tells one value of a setting from another. A framework hands over a new object with the same content at every render. */
export function contentOf(value: unknown): string | undefined {
  if (value === null || value === undefined || typeof value === 'string') return value ?? undefined;
  const sorted = (_: string, own: unknown): unknown =>
    typeof own === 'object' && own !== null && !Array.isArray(own)
      ? Object.fromEntries(Object.entries(own).sort(([a], [b]) => a.localeCompare(b)))
      : own;
  try {
    return JSON.stringify(value, sorted);
  } catch {
    return '';
  }
}
